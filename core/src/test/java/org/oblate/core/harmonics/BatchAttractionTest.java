package org.oblate.core.harmonics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BatchAttractionTest {
    @Property(tries = 20, seed = "1")
    void equalsTheSumPointByPoint(
            @ForAll @IntRange(max = 40) int degree, @ForAll @IntRange(min = 2, max = 600) int count) {
        SplittableRandom random = new SplittableRandom(count);
        List<double[]> fields = Stream.generate(() ->
                        random.doubles(Coefficient.countTo(degree), -1e-3, 1e-3).toArray())
                .limit(2)
                .toList();
        double[][] points = Stream.generate(() -> new double[] {
                    random.nextDouble(-7e6, 7e6), random.nextDouble(6.6e6, 7e6), random.nextDouble(-7e6, 7e6)
                })
                .limit(count)
                .toArray(double[][]::new);
        points[0] = new double[] {0, 0, -6.7e6};

        double[][][] actual = BatchAttraction.at(Conventions.STANDARD, fields, points);

        HarmonicAttraction single = new HarmonicAttraction(Conventions.STANDARD, degree);
        double[] expected = new double[3];
        for (int k = 0; k < count; k++) {
            single.moveTo(points[k][0], points[k][1], points[k][2]);
            for (int f = 0; f < fields.size(); f++) {
                single.acceleration(fields.get(f), expected);
                assertThat(actual[f][k]).containsExactly(expected, within(1e-13));
            }
        }
    }
}
