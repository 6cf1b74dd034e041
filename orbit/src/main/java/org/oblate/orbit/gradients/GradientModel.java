package org.oblate.orbit.gradients;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.harmonics.CartesianDerivative;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.PointSynthesis;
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
    PointSynthesis.Series[] series(double[] coefficients) {
        Stream<double[]> vectors = radial
                ? Stream.of(radially(coefficients))
                : INDEPENDENT.stream()
                        .map(c -> derivative.of(derivative.of(coefficients, UNIT[c.first]), UNIT[c.second]));
        return vectors.map(vector -> new PointSynthesis.Series(seriesDegree(), vector))
                .toArray(PointSynthesis.Series[]::new);
    }

    /** The transpose of {@link #series}. */
    double[] coefficients(PointSynthesis.Series[] sums) {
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

        private final PointSynthesis synthesis = new PointSynthesis(seriesDegree(), conventions.radius());

        /** From the series' unit to 1/s². */
        private double factor(Stretch stretch, int k) {
            double length = radial
                    ? Math.hypot(
                            Math.hypot(stretch.coordinate(k, 0), stretch.coordinate(k, 1)), stretch.coordinate(k, 2))
                    : conventions.radius();
            return conventions.gm() / conventions.radius() / (length * length);
        }

        /** Returns how many epochs from {@code first} the batch holds. */
        private int place(Stretch stretch, int first) {
            int count = Math.min(PointSynthesis.BATCH, stretch.size() - first);
            for (int j = 0; j < count; j++) {
                synthesis.place(
                        j,
                        stretch.coordinate(first + j, 0),
                        stretch.coordinate(first + j, 1),
                        stretch.coordinate(first + j, 2));
            }
            return count;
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
        double[][] evaluate(Stretch stretch, PointSynthesis.Series[] series) {
            double[][] values = new double[components.size()][stretch.size()];
            for (int first = 0; first < stretch.size(); first += PointSynthesis.BATCH) {
                int count = place(stretch, first);
                double[][] each = synthesis.evaluate(series);
                for (int k = first; k < first + count; k++) {
                    double factor = factor(stretch, k);
                    for (int c = 0; c < values.length; c++) {
                        double[] shares = shares(stretch, k, components.get(c));
                        for (int i = 0; i < shares.length; i++) {
                            values[c][k] += factor * shares[i] * each[i][k - first];
                        }
                    }
                }
            }
            return values;
        }

        /** Adds the transpose of {@link #evaluate} to the sums. */
        void accumulate(Stretch stretch, double[][] values, PointSynthesis.Series[] sums) {
            for (int first = 0; first < stretch.size(); first += PointSynthesis.BATCH) {
                int count = place(stretch, first);
                double[][] weights = new double[sums.length][PointSynthesis.BATCH];
                for (int k = first; k < first + count; k++) {
                    double factor = factor(stretch, k);
                    for (int c = 0; c < values.length; c++) {
                        double[] shares = shares(stretch, k, components.get(c));
                        for (int i = 0; i < shares.length; i++) {
                            weights[i][k - first] += factor * shares[i] * values[c][k];
                        }
                    }
                }
                synthesis.accumulate(weights, sums);
            }
        }

        /** Writes one observation's derivatives for all coefficients. */
        void partials(Stretch stretch, int k, Component component, double[] row) {
            harmonics.at(stretch.coordinate(k, 0), stretch.coordinate(k, 1), stretch.coordinate(k, 2), higher);
            if (radial) {
                for (int i = 0; i < row.length; i++) {
                    row[i] = radialFactors[i] * higher[i];
                }
            } else {
                derivative.transposed(higher, stretch.axis(k, component.first), between);
                derivative.transposed(between, stretch.axis(k, component.second), row);
            }
            Rows.scale(row, factor(stretch, k));
        }
    }
}
