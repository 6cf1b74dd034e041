package org.oblate.orbit.gradients;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.harmonics.CartesianDerivative;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.SolidHarmonics;
import org.oblate.core.numerics.Rows;

/**
 * The gradients that a field causes along a stretch, and the transpose. Each Earth-fixed component of the tensor is itself
 * a series of solid harmonics, so five series give any component in any frame, poles included. The radial one alone needs
 * one. Safe to share between threads.
 */
final class GradientModel {
    private static final double[][] UNIT = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /** The sixth follows from the trace. */
    private static final List<Component> INDEPENDENT =
            List.of(Component.XX, Component.YY, Component.XY, Component.XZ, Component.YZ);

    final List<Component> components;
    final int degree;
    private final Conventions conventions;
    private final boolean radial;
    private final CartesianDerivative derivative;
    private final double[] radialFactors;

    GradientModel(GradientTrack track, Conventions conventions, int degree) {
        this.components = track.components();
        this.conventions = conventions;
        this.degree = degree;
        this.radial = track.axes == Axes.NORTH && components.equals(List.of(Component.ZZ));
        this.derivative = new CartesianDerivative(degree + 1);
        this.radialFactors = IntStream.range(0, Coefficient.countTo(degree))
                .map(i -> Coefficient.at(i).degree())
                .mapToDouble(n -> (n + 1.0) * (n + 2))
                .toArray();
    }

    private int seriesDegree() {
        return radial ? degree : degree + 2;
    }

    private double[] radially(double[] vector) {
        double[] scaled = new double[radialFactors.length];
        Arrays.setAll(scaled, i -> radialFactors[i] * vector[i]);
        return scaled;
    }

    /** From all coefficients to this model's degree. */
    SolidHarmonics.Series[] series(double[] coefficients) {
        Stream<double[]> vectors = radial
                ? Stream.of(radially(coefficients))
                : INDEPENDENT.stream()
                        .map(c -> derivative.of(derivative.of(coefficients, UNIT[c.first]), UNIT[c.second]));
        return vectors.map(vector -> new SolidHarmonics.Series(seriesDegree(), vector))
                .toArray(SolidHarmonics.Series[]::new);
    }

    /** The transpose of {@link #series}. */
    double[] coefficients(SolidHarmonics.Series[] sums) {
        if (radial) {
            return radially(sums[0].vector());
        }
        double[] total = new double[Coefficient.countTo(degree)];
        double[] part = new double[total.length];
        double[] between = new double[Coefficient.countTo(degree + 1)];
        for (int i = 0; i < sums.length; i++) {
            derivative.transposed(sums[i].vector(), UNIT[INDEPENDENT.get(i).second], between);
            derivative.transposed(between, UNIT[INDEPENDENT.get(i).first], part);
            Rows.add(total, 1, part);
        }
        return total;
    }

    /** The model's buffers for one thread. */
    final class Lane {
        private final SolidHarmonics harmonics = new SolidHarmonics(seriesDegree(), conventions.radius());
        private final double[] higher = new double[Coefficient.countTo(seriesDegree())];
        private final double[] between = new double[Coefficient.countTo(degree + 1)];

        /** Returns the factor from the series' unit to 1/s². */
        private double moveTo(Stretch stretch, int k) {
            double x = stretch.coordinate(k, 0);
            double y = stretch.coordinate(k, 1);
            double z = stretch.coordinate(k, 2);
            harmonics.moveTo(x, y, z);
            double radius = conventions.radius();
            return conventions.gm() / radius / (radial ? x * x + y * y + z * z : radius * radius);
        }

        /** How much of each series a component holds. */
        private double[] shares(Stretch stretch, int k, Component component) {
            if (radial) {
                return new double[] {1};
            }
            double[] u = stretch.axis(k, component.first);
            double[] v = stretch.axis(k, component.second);
            return new double[] {
                u[0] * v[0] - u[2] * v[2],
                u[1] * v[1] - u[2] * v[2],
                u[0] * v[1] + u[1] * v[0],
                u[0] * v[2] + u[2] * v[0],
                u[1] * v[2] + u[2] * v[1]
            };
        }

        /** By component and epoch. */
        double[][] evaluate(Stretch stretch, SolidHarmonics.Series[] series) {
            double[][] values = new double[components.size()][stretch.size()];
            double[] each = new double[series.length];
            for (int k = 0; k < stretch.size(); k++) {
                double factor = moveTo(stretch, k);
                harmonics.evaluate(series, each);
                for (int c = 0; c < values.length; c++) {
                    values[c][k] = factor * Rows.dot(shares(stretch, k, components.get(c)), each);
                }
            }
            return values;
        }

        /** Adds the transpose of {@link #evaluate} to the sums. */
        void accumulate(Stretch stretch, double[][] values, SolidHarmonics.Series[] sums) {
            double[] weights = new double[sums.length];
            for (int k = 0; k < stretch.size(); k++) {
                double factor = moveTo(stretch, k);
                Arrays.fill(weights, 0);
                for (int c = 0; c < values.length; c++) {
                    Rows.add(weights, factor * values[c][k], shares(stretch, k, components.get(c)));
                }
                harmonics.accumulate(weights, sums);
            }
        }

        /** Writes one observation's derivatives for all coefficients. */
        void partials(Stretch stretch, int k, Component component, double[] row) {
            double factor = moveTo(stretch, k);
            harmonics.values(higher);
            if (radial) {
                for (int i = 0; i < row.length; i++) {
                    row[i] = radialFactors[i] * higher[i];
                }
            } else {
                derivative.transposed(higher, stretch.axis(k, component.first), between);
                derivative.transposed(between, stretch.axis(k, component.second), row);
            }
            Rows.scale(row, factor);
        }
    }
}
