package org.oblate.core.harmonics;

/** (R/r)^(n+1) P̄nm cos mλ and sin mλ at one point, for rows of a design matrix. An instance is a buffer for one thread. */
public final class SolidHarmonics {
    private final int degree;
    private final double radius;
    private final ColumnRecursion recursion;
    private final double[] cos;
    private final double[] sin;
    private final double[][] rows;

    public SolidHarmonics(int degree, double radius) {
        this.degree = checked(degree);
        this.radius = radius;
        recursion = new ColumnRecursion(degree);
        cos = new double[degree + 1];
        sin = new double[degree + 1];
        rows = new double[2][degree + 1];
    }

    /** A field's gradient is a series one degree higher. */
    static int checked(int degree) {
        int highest = HarmonicAttraction.MAX_DEGREE + 1;
        if (degree < 0 || degree > highest) {
            throw new IllegalArgumentException("expected a degree from 0 to " + highest + ", got " + degree);
        }
        return degree;
    }

    /** Writes them all for an Earth-fixed point in m, in the order of {@link Coefficient}. */
    public void at(double x, double y, double z, double[] vector) {
        double fromAxis = Math.sqrt(x * x + y * y);
        double scale = radius / (x * x + y * y + z * z);
        double stepCos = fromAxis == 0 ? 1 : x / fromAxis;
        double stepSin = fromAxis == 0 ? 0 : y / fromAxis;
        cos[0] = 1;
        rows[0][0] = Math.sqrt(radius * scale);
        vector[0] = rows[0][0];
        for (int n = 1; n <= degree; n++) {
            cos[n] = cos[n - 1] * stepCos - sin[n - 1] * stepSin;
            sin[n] = sin[n - 1] * stepCos + cos[n - 1] * stepSin;
            double[] row = rows[n % 2];
            double[] last = rows[1 - n % 2];
            recur(row, recursion.previous[n], z * scale, last, recursion.beforePrevious[n], radius * scale);
            double seed = recursion.sectoral[n] * fromAxis * scale * last[n - 1];
            row[n] = seed < LegendreColumn.SMALLEST_SEED ? 0 : seed;
            vector[n * n] = row[0];
            for (int m = 1; m <= n; m++) {
                vector[n * n + 2 * m - 1] = row[m] * cos[m];
                vector[n * n + 2 * m] = row[m] * sin[m];
            }
        }
    }

    private static void recur(double[] row, double[] a, double z, double[] last, double[] b, double q) {
        for (int m = 0; m < a.length; m++) {
            row[m] = a[m] * z * last[m] - b[m] * q * row[m];
        }
    }
}
