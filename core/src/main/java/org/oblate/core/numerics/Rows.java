package org.oblate.core.numerics;

import java.util.Arrays;

/** Operations on whole rows of equal length, each a loop simple enough for the JIT compiler to vectorise. */
public final class Rows {
    private Rows() {}

    public static void clear(double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** y ← a y. */
    public static void scale(double[] y, double a) {
        for (int j = 0; j < y.length; j++) {
            y[j] *= a;
        }
    }

    /** y ← y + a x. */
    public static void add(double[] y, double a, double[] x) {
        for (int j = 0; j < y.length; j++) {
            y[j] += a * x[j];
        }
    }

    /** y ← y + a u + b v + c w. */
    public static void add(double[] y, double a, double[] u, double b, double[] v, double c, double[] w) {
        for (int j = 0; j < y.length; j++) {
            y[j] += a * u[j] + b * v[j] + c * w[j];
        }
    }

    /** y ← r y + a x. */
    public static void mix(double[] y, double r, double a, double[] x) {
        for (int j = 0; j < y.length; j++) {
            y[j] = r * y[j] + a * x[j];
        }
    }

    /** y ← r y + a u + b v + c w. */
    public static void mix(double[] y, double r, double a, double[] u, double b, double[] v, double c, double[] w) {
        for (int j = 0; j < y.length; j++) {
            y[j] = r * y[j] + a * u[j] + (b * v[j] + c * w[j]);
        }
    }

    /** Adds the rows from {@code first} on, each times its weight. The weights come in threes. */
    public static void addWeighted(double[] y, double[] weights, double[][] rows, int first) {
        for (int j = 0; j < weights.length; j += 3) {
            mix(
                    y,
                    1,
                    weights[j],
                    rows[first + j],
                    weights[j + 1],
                    rows[first + j + 1],
                    weights[j + 2],
                    rows[first + j + 2]);
        }
    }

    /** y ← a u + b v + c w. */
    public static void set(double[] y, double a, double[] u, double b, double[] v, double c, double[] w) {
        for (int j = 0; j < y.length; j++) {
            y[j] = a * u[j] + b * v[j] + c * w[j];
        }
    }

    /** How many elements are zero before the first that is not. */
    public static int leadingZeros(double[] x) {
        int count = 0;
        while (count < x.length && x[count] == 0) {
            count++;
        }
        return count;
    }

    /** The sum of x y over the length of x. */
    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }
}
