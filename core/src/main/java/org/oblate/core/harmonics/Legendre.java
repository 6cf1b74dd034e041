package org.oblate.core.harmonics;

import java.util.Arrays;

/**
 * 4π-normalised associated Legendre functions without the Condon-Shortley phase, with two derivatives by colatitude.
 * Valid at all colatitudes, poles included; tested to degree 2,700. An instance is a buffer for one thread.
 *
 * <p>The sectoral seeds of the column recursion underflow from about degree 1,900. Each order therefore carries its
 * own binary exponent until its values have grown back into range.
 */
public final class Legendre {
    private static final int EXPONENT_STEP = 512;
    private static final double BIG = Math.scalb(1.0, EXPONENT_STEP);
    private static final double SMALL = Math.scalb(1.0, -EXPONENT_STEP);

    private final int maxDegree;
    private final ColumnRecursion recursion;
    private final double[] roots;
    private final double[][] values;

    public Legendre(int maxDegree) {
        this.maxDegree = maxDegree;
        this.recursion = new ColumnRecursion(maxDegree);
        this.values = new double[maxDegree + 1][];
        Arrays.setAll(values, n -> new double[n + 1]);
        this.roots = new double[2 * maxDegree + 2];
        Arrays.setAll(roots, Math::sqrt);
    }

    /** Evaluates all functions at a colatitude in radians, from 0 to π. */
    public void evaluate(double colatitude) {
        double cos = Math.cos(colatitude);
        double sin = Math.sin(colatitude);
        double[] last = new double[maxDegree + 1];
        double[] beforeLast = new double[maxDegree + 1];
        int[] exponent = new int[maxDegree + 1];
        double seed = 1;
        int seedExponent = 0;
        for (int n = 0; n <= maxDegree; n++) {
            double[] a = recursion.previous[n];
            double[] b = recursion.beforePrevious[n];
            for (int m = 0; m < n; m++) {
                double next = a[m] * cos * last[m] - b[m] * beforeLast[m];
                beforeLast[m] = last[m];
                last[m] = next;
                if (exponent[m] < 0 && Math.abs(next) > 1) {
                    beforeLast[m] *= SMALL;
                    last[m] *= SMALL;
                    exponent[m] += EXPONENT_STEP;
                }
            }
            if (n > 0) {
                seed *= recursion.sectoral[n] * sin;
            }
            if (seed != 0 && Math.abs(seed) < SMALL) {
                seed *= BIG;
                seedExponent -= EXPONENT_STEP;
            }
            last[n] = seed;
            exponent[n] = seedExponent;
            for (int m = 0; m <= n; m++) {
                values[n][m] = exponent[m] == 0 ? last[m] : Math.scalb(last[m], exponent[m]);
            }
        }
    }

    /** P̄nm at the colatitude last evaluated. */
    public double value(int n, int m) {
        return values[n][m];
    }

    /** dP̄nm/dθ, from the neighbouring orders, so that nothing is divided by sin θ. */
    public double derivative(int n, int m) {
        return (m > 0 ? ladder(n, m) * values[n][m - 1] : 0) - (m < n ? ladder(n, m + 1) * values[n][m + 1] : 0);
    }

    /** d²P̄nm/dθ². */
    public double secondDerivative(int n, int m) {
        return (m > 0 ? ladder(n, m) * derivative(n, m - 1) : 0)
                - (m < n ? ladder(n, m + 1) * derivative(n, m + 1) : 0);
    }

    /** The weight that links orders m − 1 and m. */
    private double ladder(int n, int m) {
        return roots[n + m] * roots[n - m + 1] * (m == 1 ? Math.sqrt(0.5) : 0.5);
    }
}
