package org.oblate.core.harmonics;

import java.util.Arrays;

/**
 * The acceleration that a field, or each of its coefficients, causes at an Earth-fixed point. It works in Cartesian
 * solid harmonics (Cunningham 1970), so the poles are ordinary points. An instance is a buffer for one thread.
 */
public final class HarmonicAttraction {
    /** The unscaled recursion underflows not far above this. */
    public static final int MAX_DEGREE = 1800;

    private final int maxDegree;
    private final double radius;
    private final ColumnRecursion recursion;

    /** (R/r)^(n+1) P̄nm cos mλ and sin mλ, to one degree above the field's. */
    private final double[][] cosine;

    private final double[][] sine;

    /** Weights of orders m − 1, m and m + 1 of degree n + 1 in the gradient of harmonic (n, m). */
    final double[][] lower;

    final double[][] same;
    final double[][] higher;

    public HarmonicAttraction(Conventions conventions, int maxDegree) {
        if (maxDegree < 0 || maxDegree > MAX_DEGREE) {
            throw new IllegalArgumentException("expected a degree from 0 to " + MAX_DEGREE + ", got " + maxDegree);
        }
        this.maxDegree = maxDegree;
        this.radius = conventions.radius();
        this.recursion = new ColumnRecursion(maxDegree + 1);
        cosine = triangle(maxDegree + 1);
        sine = triangle(maxDegree + 1);
        lower = triangle(maxDegree);
        same = triangle(maxDegree);
        higher = triangle(maxDegree);
        for (int n = 0; n <= maxDegree; n++) {
            double scale = conventions.gm() / (2 * radius * radius) * Math.sqrt((2 * n + 1.0) / (2 * n + 3));
            for (int m = 0; m <= n; m++) {
                lower[n][m] = scale * Math.sqrt((n - m + 1.0) * (n - m + 2) * (m == 1 ? 2 : 1));
                same[n][m] = -2 * scale * Math.sqrt((n - m + 1.0) * (n + m + 1));
                higher[n][m] = scale * Math.sqrt((n + m + 1.0) * (n + m + 2) * (m == 0 ? 2 : 1));
            }
        }
    }

    /** Rows have one spare zero, which the recursion reads as P̄n,n+1. */
    private static double[][] triangle(int degree) {
        double[][] rows = new double[degree + 1][];
        Arrays.setAll(rows, n -> new double[n + 2]);
        return rows;
    }

    /** Sets the Earth-fixed point, in m, to which the other methods refer. */
    public void moveTo(double x, double y, double z) {
        double scale = radius / (x * x + y * y + z * z);
        double ratioSquared = radius * scale;
        double height = z * scale;
        cosine[0][0] = Math.sqrt(ratioSquared);
        for (int n = 1; n <= maxDegree + 1; n++) {
            recur(cosine, n, height, ratioSquared);
            recur(sine, n, height, ratioSquared);
            double factor = recursion.sectoral[n] * scale;
            cosine[n][n] = factor * (x * cosine[n - 1][n - 1] - y * sine[n - 1][n - 1]);
            sine[n][n] = factor * (x * sine[n - 1][n - 1] + y * cosine[n - 1][n - 1]);
        }
    }

    private void recur(double[][] rows, int n, double height, double ratioSquared) {
        double[] a = recursion.previous[n];
        double[] b = recursion.beforePrevious[n];
        double[] row = rows[n];
        double[] last = rows[n - 1];
        double[] beforeLast = rows[Math.max(0, n - 2)];
        for (int m = 0; m < n; m++) {
            row[m] = a[m] * height * last[m] - b[m] * ratioSquared * beforeLast[m];
        }
    }

    /**
     * Writes the Earth-fixed acceleration in m/s² to {@code xyz}.
     *
     * @param coefficients in the order of {@link Coefficient}, at least to this instance's degree
     */
    public void acceleration(double[] coefficients, double[] xyz) {
        double x = 0;
        double y = 0;
        double z = 0;
        // Small terms first, so that the central one does not swallow them.
        for (int n = maxDegree; n >= 0; n--) {
            double[] v = cosine[n + 1];
            double[] w = sine[n + 1];
            double[] down = lower[n];
            double[] level = same[n];
            double[] up = higher[n];
            int base = n * n;
            for (int m = 1; m <= n; m++) {
                double c = coefficients[base + 2 * m - 1];
                double s = coefficients[base + 2 * m];
                x += down[m] * (c * v[m - 1] + s * w[m - 1]) - up[m] * (c * v[m + 1] + s * w[m + 1]);
                y += down[m] * (s * v[m - 1] - c * w[m - 1]) + up[m] * (s * v[m + 1] - c * w[m + 1]);
                z += level[m] * (c * v[m] + s * w[m]);
            }
            x -= coefficients[base] * up[0] * v[1];
            y -= coefficients[base] * up[0] * w[1];
            z += coefficients[base] * level[0] * v[0];
        }
        xyz[0] = x;
        xyz[1] = y;
        xyz[2] = z;
    }

    /**
     * Writes the Earth-fixed acceleration per unit of each coefficient, from {@code minDegree} up, to the start of
     * three rows.
     */
    public void partials(int minDegree, double[] x, double[] y, double[] z) {
        for (int n = minDegree; n <= maxDegree; n++) {
            double[] v = cosine[n + 1];
            double[] w = sine[n + 1];
            double[] down = lower[n];
            double[] level = same[n];
            double[] up = higher[n];
            int base = n * n - minDegree * minDegree;
            x[base] = -up[0] * v[1];
            y[base] = -up[0] * w[1];
            z[base] = level[0] * v[0];
            for (int m = 1; m <= n; m++) {
                int i = base + 2 * m;
                double downV = down[m] * v[m - 1];
                double downW = down[m] * w[m - 1];
                double upV = up[m] * v[m + 1];
                double upW = up[m] * w[m + 1];
                x[i - 1] = downV - upV;
                x[i] = downW - upW;
                y[i - 1] = -downW - upW;
                y[i] = downV + upV;
                z[i - 1] = level[m] * v[m];
                z[i] = level[m] * w[m];
            }
        }
    }
}
