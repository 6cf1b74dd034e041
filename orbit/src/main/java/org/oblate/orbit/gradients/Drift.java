package org.oblate.orbit.gradients;

import org.oblate.core.numerics.Rows;

/** Takes bias and drift out of a series, by least squares. */
final class Drift {
    private final double[][] basis;

    /** Takes over the columns, and makes them orthonormal. */
    Drift(double[][] columns) {
        basis = columns;
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j < i; j++) {
                Rows.add(basis[i], -Rows.dot(basis[j], basis[i]), basis[j]);
            }
            Rows.scale(basis[i], 1 / Math.sqrt(Rows.dot(basis[i], basis[i])));
        }
    }

    /** Changes the series, and returns it. */
    double[] removeFrom(double[] series) {
        // Twice, as a bias can be a million times the noise.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] column : basis) {
                Rows.add(series, -Rows.dot(column, series), column);
            }
        }
        return series;
    }
}
