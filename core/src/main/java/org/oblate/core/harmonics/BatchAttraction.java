package org.oblate.core.harmonics;

import java.util.List;

/**
 * The accelerations that fields cause at many Earth-fixed points. Each component is a series one degree higher, so
 * {@link PointSynthesis} sums them several times faster than {@link HarmonicAttraction} does point by point.
 */
public final class BatchAttraction {
    private BatchAttraction() {}

    /**
     * Sums all fields at all points.
     *
     * @param fields each in the order of {@link Coefficient}, and all to one degree
     * @param points x, y and z in m, for each point
     * @return by field and point, x, y and z in m/s²
     */
    public static double[][][] at(Conventions conventions, List<double[]> fields, double[][] points) {
        int degree = (int) Math.sqrt(fields.get(0).length) - 1;
        CartesianDerivative derivative = new CartesianDerivative(degree);
        PointSynthesis.Series[] series = new PointSynthesis.Series[3 * fields.size()];
        for (int i = 0; i < series.length; i++) {
            double[] direction = new double[3];
            direction[i % 3] = conventions.gm() / (conventions.radius() * conventions.radius());
            series[i] = new PointSynthesis.Series(degree + 1, derivative.of(fields.get(i / 3), direction));
        }
        PointSynthesis synthesis = new PointSynthesis(degree + 1, conventions.radius());
        double[][][] accelerations = new double[fields.size()][points.length][];
        for (int first = 0; first < points.length; first += PointSynthesis.BATCH) {
            int count = Math.min(PointSynthesis.BATCH, points.length - first);
            for (int j = 0; j < count; j++) {
                synthesis.place(j, points[first + j][0], points[first + j][1], points[first + j][2]);
            }
            double[][] values = synthesis.evaluate(series);
            for (int f = 0; f < accelerations.length; f++) {
                for (int j = 0; j < count; j++) {
                    accelerations[f][first + j] =
                            new double[] {values[3 * f][j], values[3 * f + 1][j], values[3 * f + 2][j]};
                }
            }
        }
        return accelerations;
    }
}
