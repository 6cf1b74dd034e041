package org.oblate.loading.maps;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.Legendre;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.core.transform.Lattice;
import org.oblate.core.transform.OrderSums;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.Place;

/** A quantity of a field on a global lattice of geodetic latitudes, with its errors. */
public final class FieldMap {
    /** Normalised even zonals of GRS80, from degree 2. */
    private static final double[] GRS80_ZONALS = {
        -0.484166854896e-3, 0.790304072916e-6, -0.168725117581e-8, 0.346053239866e-11, -0.265006218130e-14
    };

    private final Lattice lattice;
    private final Quantity quantity;
    private final double[] degreeWeights;
    private final ElasticEarth earth;
    private final Workers workers;

    /**
     * Prepares maps of one kind.
     *
     * @param degreeWeights a filter, with zero for degrees to leave out; its length sets the highest degree
     */
    public FieldMap(Lattice lattice, Quantity quantity, double[] degreeWeights, ElasticEarth earth, Workers workers) {
        this.lattice = lattice;
        this.quantity = quantity;
        this.degreeWeights = degreeWeights.clone();
        this.earth = earth;
        this.workers = workers;
    }

    /** GRS80's normal field. It has no tide system of its own, and takes the one given. */
    public static GravityField grs80(TideSystem tideSystem) {
        double[] values = new double[Coefficient.countTo(2 * GRS80_ZONALS.length)];
        values[0] = 1;
        IntStream.range(0, GRS80_ZONALS.length)
                .forEach(i -> values[Coefficient.c(2 * i + 2, 0).index()] = GRS80_ZONALS[i]);
        return new GravityField(new Conventions(3.986005e14, 6_378_137, tideSystem), values);
    }

    /** Gives one row's values from its factors by degree and its Legendre functions. */
    private interface RowFunction {
        DoubleUnaryOperator alongRow(double[] factors, Legendre legendre);
    }

    private double[] map(Conventions conventions, RowFunction function) {
        double[] latitudes = lattice.latitudesDegrees();
        double[] grid = new double[lattice.size()];
        workers.forEach(IntStream.range(0, workers.count()).boxed().toList(), lane -> {
            Legendre legendre = new Legendre(degreeWeights.length - 1);
            for (int row = lane; row < latitudes.length; row += workers.count()) {
                Place place = new Place(0, latitudes[row], 0);
                legendre.evaluate(
                        quantity == Quantity.WATER_HEIGHT ? Math.toRadians(90 - latitudes[row]) : place.colatitude());
                DoubleUnaryOperator values = function.alongRow(
                        IntStream.range(0, degreeWeights.length)
                                .mapToDouble(n -> degreeWeights[n] * quantity.factor(n, conventions, place, earth))
                                .toArray(),
                        legendre);
                for (int column = 0; column < lattice.columns(); column++) {
                    grid[row * lattice.columns() + column] =
                            values.applyAsDouble(Math.toRadians(lattice.longitudeDegrees(column)));
                }
            }
        });
        return grid;
    }

    public double[] values(GravityField field) {
        double[] coefficients = field.toDegree(degreeWeights.length - 1).values();
        return map(field.conventions(), (factors, legendre) -> {
            OrderSums sums = new OrderSums(coefficients, factors, legendre::value);
            return longitude -> sums.at(longitude, 0);
        });
    }

    /** Sigmas from those of the coefficients, as if they were uncorrelated. */
    public double[] sigmas(GravityField field) {
        return map(field.conventions(), (factors, legendre) -> {
            double[] variances = new double[2 * factors.length - 1];
            for (int i = 0; i < factors.length * factors.length; i++) {
                Coefficient c = Coefficient.at(i);
                variances[wave(c)] +=
                        Math.pow(factors[c.degree()] * legendre.value(c.degree(), c.order()) * field.sigma(c), 2);
            }
            return longitude -> Math.sqrt(Rows.dot(
                    variances,
                    Arrays.stream(waves(longitude)).map(wave -> wave * wave).toArray()));
        });
    }

    /** Sigmas from the full covariance of the given coefficients. */
    public double[] sigmas(Conventions conventions, List<Coefficient> coefficients, SymmetricMatrix covariance) {
        int[] kept = IntStream.range(0, coefficients.size())
                .filter(i -> coefficients.get(i).degree() < degreeWeights.length)
                .toArray();
        int[] waves = Arrays.stream(kept).map(i -> wave(coefficients.get(i))).toArray();
        return map(conventions, (factors, legendre) -> {
            double[] weights = Arrays.stream(kept)
                    .mapToObj(coefficients::get)
                    .mapToDouble(c -> factors[c.degree()] * legendre.value(c.degree(), c.order()))
                    .toArray();
            // Along a row, only the covariance between the waves in longitude matters.
            SymmetricMatrix reduced = new SymmetricMatrix(2 * factors.length - 1);
            for (int i = 0; i < kept.length; i++) {
                for (int j = 0; j <= i; j++) {
                    reduced.add(
                            waves[i],
                            waves[j],
                            (i != j && waves[i] == waves[j] ? 2 : 1)
                                    * weights[i]
                                    * weights[j]
                                    * covariance.get(kept[i], kept[j]));
                }
            }
            return longitude -> Math.sqrt(Math.max(0, Rows.dot(waves(longitude), reduced.times(waves(longitude)))));
        });
    }

    private static int wave(Coefficient c) {
        return c.index() - c.degree() * c.degree();
    }

    /** 1, cos λ, sin λ, cos 2λ and so on. */
    private double[] waves(double longitude) {
        double[] waves = new double[2 * degreeWeights.length - 1];
        Arrays.setAll(waves, i -> {
            int order = (i + 1) / 2;
            return i > 0 && i % 2 == 0 ? Math.sin(order * longitude) : Math.cos(order * longitude);
        });
        return waves;
    }
}
