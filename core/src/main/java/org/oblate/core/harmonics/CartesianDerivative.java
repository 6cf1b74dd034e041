package org.oblate.core.harmonics;

/**
 * The derivative of a series of solid harmonics along an Earth-fixed direction, in units of the reference radius. It is
 * again such a series, one degree higher. Vectors are in the order of {@link Coefficient}. Safe to share between threads.
 */
public final class CartesianDerivative {
    private final int maxDegree;
    private final HarmonicAttraction weights;

    /** For series up to this degree. */
    public CartesianDerivative(int maxDegree) {
        this.maxDegree = maxDegree;
        this.weights = new HarmonicAttraction(new Conventions(1, 1, TideSystem.UNKNOWN), maxDegree);
    }

    /** The coefficients of the derivative. */
    public double[] of(double[] series, double[] direction) {
        int degree = Math.min(maxDegree, (int) Math.sqrt(series.length) - 1);
        double[] result = new double[Coefficient.countTo(degree + 1)];
        double x = direction[0];
        double y = direction[1];
        for (int n = 0; n <= degree; n++) {
            int above = (n + 1) * (n + 1);
            for (int m = 0; m <= n; m++) {
                double c = series[cosine(n * n, m)];
                double s = m == 0 ? 0 : series[n * n + 2 * m];
                add(result, above, m, direction[2] * weights.same[n][m], c, s);
                add(result, above, m + 1, -weights.higher[n][m], x * c - y * s, x * s + y * c);
                if (m > 0) {
                    add(result, above, m - 1, weights.lower[n][m], x * c + y * s, x * s - y * c);
                }
            }
        }
        return result;
    }

    /** The transpose: from the harmonics' values to one degree higher, the values of their derivatives. */
    public void transposed(double[] higher, double[] direction, double[] result) {
        double x = direction[0];
        double y = direction[1];
        for (int n = 0; n * n < result.length; n++) {
            int above = (n + 1) * (n + 1);
            result[n * n] = direction[2] * weights.same[n][0] * higher[above]
                    - weights.higher[n][0] * (x * higher[above + 1] + y * higher[above + 2]);
            for (int m = 1; m <= n; m++) {
                double level = direction[2] * weights.same[n][m];
                double upC = weights.higher[n][m] * higher[above + 2 * m + 1];
                double upS = weights.higher[n][m] * higher[above + 2 * m + 2];
                double downC = weights.lower[n][m] * higher[cosine(above, m - 1)];
                double downS = m == 1 ? 0 : weights.lower[n][m] * higher[above + 2 * m - 2];
                result[n * n + 2 * m - 1] = level * higher[above + 2 * m - 1] + x * (downC - upC) - y * (downS + upS);
                result[n * n + 2 * m] = level * higher[above + 2 * m] + x * (downS - upS) + y * (downC + upC);
            }
        }
    }

    private static int cosine(int first, int m) {
        return m == 0 ? first : first + 2 * m - 1;
    }

    private static void add(double[] series, int first, int m, double weight, double c, double s) {
        series[cosine(first, m)] += weight * c;
        if (m > 0) {
            series[first + 2 * m] += weight * s;
        }
    }
}
