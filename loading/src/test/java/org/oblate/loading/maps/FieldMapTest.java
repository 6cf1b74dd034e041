package org.oblate.loading.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.parallel.Workers;
import org.oblate.core.transform.Lattice;
import org.oblate.loading.earth.ElasticEarth;

class FieldMapTest {
    /** A covariance of v vᵀ must give the map of v, without its sign. */
    @ParameterizedTest
    @EnumSource(Quantity.class)
    void propagatesErrors(Quantity quantity) {
        double[] v = new SplittableRandom(1)
                .doubles(Coefficient.countTo(5), -1e-9, 1e-9)
                .toArray();
        List<Coefficient> all =
                IntStream.range(0, v.length).mapToObj(Coefficient::at).toList();
        SymmetricMatrix outer = new SymmetricMatrix(v.length);
        SymmetricMatrix diagonal = new SymmetricMatrix(v.length);
        for (int i = 0; i < v.length; i++) {
            diagonal.set(i, i, v[i] * v[i]);
            for (int j = 0; j <= i; j++) {
                outer.set(i, j, v[i] * v[j]);
            }
        }
        GravityField field = new GravityField(
                Conventions.STANDARD, v, Arrays.stream(v).map(Math::abs).toArray());
        try (Workers workers = new Workers(2)) {
            FieldMap map = new FieldMap(
                    Lattice.ofCells(9),
                    quantity,
                    new double[] {0, 1, 1, 0.8, 0.5, 0.2},
                    ElasticEarth.STANDARD,
                    workers);
            assertThat(map.sigmas(Conventions.STANDARD, all, outer))
                    .containsExactly(
                            Arrays.stream(map.values(field)).map(Math::abs).toArray(), within(1e-10));
            assertThat(map.sigmas(field))
                    .containsExactly(map.sigmas(Conventions.STANDARD, all, diagonal), within(1e-12));
        }
    }

    /** On the equator P̄20 is −√5/2. Per unit of geoid: (n−1)γ/R, (n+1)γ/R, and ρe(2n+1)/(3ρw(1+k)). */
    @ParameterizedTest
    @CsvSource({"GEOID,1", "GRAVITY_ANOMALY,0.15334", "GRAVITY_DISTURBANCE,0.46002", "WATER_HEIGHT,13.221"})
    void quantitiesHaveTheirTextbookSizes(Quantity quantity, double perGeoid) {
        double[] values = new double[9];
        values[Coefficient.C20.index()] = 1e-9;
        try (Workers workers = new Workers(1)) {
            double[] grid = new FieldMap(
                            Lattice.ofCells(3), quantity, new double[] {0, 0, 1}, ElasticEarth.STANDARD, workers)
                    .values(new GravityField(Conventions.STANDARD, values));
            assertThat(grid[6])
                    .isCloseTo(
                            -Math.sqrt(5) / 2 * 1e-9 * 3.986004415e14 / 6_378_137 / 9.7803268 * perGeoid,
                            withinPercentage(0.01));
        }
    }
}
