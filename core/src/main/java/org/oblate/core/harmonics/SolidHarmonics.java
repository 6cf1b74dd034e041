package org.oblate.core.harmonics;

import java.util.stream.IntStream;
import org.oblate.core.numerics.Rows;

/**
 * Series in (R/r)^(n+1) P̄nm cos mλ and sin mλ at single points, and the transpose of that. Every loop runs over the
 * orders, so that it vectorises. An instance is a buffer for one thread.
 */
public final class SolidHarmonics {
    private final int degree;
    private final double radius;
    private final ColumnRecursion recursion;
    private final double[] cos;
    private final double[] sin;
    private final double[][] rows;
    private double[][] byOrder = new double[0][];
    private double height;
    private double ratio;
    private double width;

    /** Coefficients by degree, then order. */
    public static final class Series {
        private final double[][] cosine;
        private final double[][] sine;

        /** From a vector in the order of {@link Coefficient}, cut or padded to the degree. */
        public Series(int degree, double[] vector) {
            cosine = IntStream.rangeClosed(0, degree)
                    .mapToObj(n -> new double[n + 1])
                    .toArray(double[][]::new);
            sine = IntStream.rangeClosed(0, degree)
                    .mapToObj(n -> new double[n + 1])
                    .toArray(double[][]::new);
            for (int i = 0; i < Math.min(vector.length, Coefficient.countTo(degree)); i++) {
                Coefficient c = Coefficient.at(i);
                (c.sine() ? sine : cosine)[c.degree()][c.order()] = vector[i];
            }
        }

        /** In the order of {@link Coefficient}. */
        public double[] vector() {
            return IntStream.range(0, cosine.length * cosine.length)
                    .mapToObj(Coefficient::at)
                    .mapToDouble(c -> (c.sine() ? sine : cosine)[c.degree()][c.order()])
                    .toArray();
        }
    }

    public SolidHarmonics(int degree, double radius) {
        if (degree < 0 || degree > HarmonicAttraction.MAX_DEGREE) {
            throw new IllegalArgumentException(
                    "expected a degree from 0 to " + HarmonicAttraction.MAX_DEGREE + ", got " + degree);
        }
        this.degree = degree;
        this.radius = radius;
        recursion = new ColumnRecursion(degree);
        cos = new double[degree + 1];
        sin = new double[degree + 1];
        rows = new double[2][degree + 1];
    }

    /** Sets the Earth-fixed point, in m, to which the other methods refer. */
    public void moveTo(double x, double y, double z) {
        double fromAxis = Math.sqrt(x * x + y * y);
        double squared = x * x + y * y + z * z;
        ratio = radius / Math.sqrt(squared);
        height = z * radius / squared;
        width = fromAxis * radius / squared;
        double stepCos = fromAxis == 0 ? 1 : x / fromAxis;
        double stepSin = fromAxis == 0 ? 0 : y / fromAxis;
        cos[0] = 1;
        for (int m = 1; m <= degree; m++) {
            cos[m] = cos[m - 1] * stepCos - sin[m - 1] * stepSin;
            sin[m] = sin[m - 1] * stepCos + cos[m - 1] * stepSin;
        }
    }

    /** (R/r)^(n+1) P̄nm by order. Ask for the degrees in turn, from zero. */
    private double[] row(int n) {
        double[] row = rows[n % 2];
        double[] last = rows[1 - n % 2];
        recur(row, recursion.previous[n], height, last, recursion.beforePrevious[n], ratio * ratio);
        double seed = n == 0 ? ratio : recursion.sectoral[n] * width * last[n - 1];
        row[n] = seed < LegendreColumn.SMALLEST_SEED ? 0 : seed;
        return row;
    }

    private static void recur(double[] row, double[] a, double z, double[] last, double[] b, double q) {
        for (int m = 0; m < a.length; m++) {
            row[m] = a[m] * z * last[m] - b[m] * q * row[m];
        }
    }

    private static void multiplyAdd(double[] first, double[] second, double[] a, double[] b, double[] row, int count) {
        for (int m = 0; m < count; m++) {
            first[m] += a[m] * row[m];
            second[m] += b[m] * row[m];
        }
    }

    private void reserve(int series) {
        byOrder = byOrder.length == 2 * series ? byOrder : new double[2 * series][degree + 1];
    }

    /** Writes the value of each series, all of this instance's degree. */
    public void evaluate(Series[] series, double[] values) {
        reserve(series.length);
        Rows.clear(byOrder);
        for (int n = 0; n <= degree; n++) {
            double[] row = row(n);
            for (int i = 0; i < series.length; i++) {
                multiplyAdd(byOrder[2 * i], byOrder[2 * i + 1], series[i].cosine[n], series[i].sine[n], row, n + 1);
            }
        }
        for (int i = 0; i < series.length; i++) {
            values[i] = Rows.dot(cos, byOrder[2 * i]) + Rows.dot(sin, byOrder[2 * i + 1]);
        }
    }

    /** Adds to each coefficient of each series its harmonic, times the series' weight. */
    public void accumulate(double[] weights, Series[] sums) {
        reserve(sums.length);
        for (int i = 0; i < sums.length; i++) {
            for (int m = 0; m <= degree; m++) {
                byOrder[2 * i][m] = weights[i] * cos[m];
                byOrder[2 * i + 1][m] = weights[i] * sin[m];
            }
        }
        for (int n = 0; n <= degree; n++) {
            double[] row = row(n);
            for (int i = 0; i < sums.length; i++) {
                multiplyAdd(sums[i].cosine[n], sums[i].sine[n], byOrder[2 * i], byOrder[2 * i + 1], row, n + 1);
            }
        }
    }

    /** Writes all harmonics, in the order of {@link Coefficient}. */
    public void values(double[] vector) {
        for (int n = 0; n <= degree; n++) {
            double[] row = row(n);
            vector[n * n] = row[0];
            for (int m = 1; m <= n; m++) {
                vector[n * n + 2 * m - 1] = row[m] * cos[m];
                vector[n * n + 2 * m] = row[m] * sin[m];
            }
        }
    }
}
