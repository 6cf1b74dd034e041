package org.oblate.orbit.perturbations;

/**
 * Kaula's inclination functions F̄nmp(i) of one order, for 4π-normalised coefficients. They come from Wigner's rotation
 * matrices by a recursion in degree, since Kaula's factorial sums cancel. Nothing is divided by sin i.
 */
public final class InclinationFunctions {
    private final int maxDegree;
    private final int order;

    /** Wigner's dⁿ(m, k), by k + maxDegree + 1 and n. */
    private final double[][] wigner;

    /** The central binomial coefficient of 2p, over 4ᵖ. */
    private final double[] central;

    /** The inclination is in radians, from 0 to π. */
    public InclinationFunctions(int maxDegree, int order, double inclination) {
        if (order < 0 || order > maxDegree || !(inclination >= 0 && inclination <= Math.PI)) {
            throw new IllegalArgumentException("expected an order from 0 to " + maxDegree
                    + " and an inclination from 0 to pi, not " + order + " and " + inclination);
        }
        this.maxDegree = maxDegree;
        this.order = order;
        wigner = new double[2 * maxDegree + 3][maxDegree + 1];
        for (int k = -maxDegree; k <= maxDegree; k++) {
            fill(wigner[k + maxDegree + 1], order, k, inclination);
        }
        central = new double[maxDegree + 1];
        central[0] = 1;
        for (int p = 1; p <= maxDegree; p++) {
            central[p] = central[p - 1] * (2 * p - 1) / (2 * p);
        }
    }

    private static void fill(double[] column, int m, int k, double inclination) {
        int first = Math.max(m, Math.abs(k));
        int sines = Math.abs(m - k);
        double halfSine = Math.sin(inclination / 2) * (m > k ? -1 : 1);
        double start = Math.pow(Math.cos(inclination / 2), Math.abs(m + k));
        for (int j = 1; j <= sines; j++) {
            start *= halfSine * Math.sqrt((2.0 * first - sines + j) / j);
        }
        column[first] = start;
        double cosine = Math.cos(inclination);
        for (int n = first; n + 1 < column.length; n++) {
            column[n + 1] = n == 0
                    ? cosine
                    : ((2 * n + 1) * (n * (n + 1.0) * cosine - m * k) * column[n]
                                    - (n + 1) * coupling(n, m, k) * column[n - 1])
                            / (n * coupling(n + 1, m, k));
        }
    }

    private static double coupling(double n, double m, double k) {
        return Math.sqrt((n * n - m * m) * (n * n - k * k));
    }

    public double value(int n, int p) {
        return scale(n, p) * wigner[n - 2 * p + maxDegree + 1][n];
    }

    /** dF̄/di. */
    public double derivative(int n, int p) {
        return neighbours(n, p, -1);
    }

    /** ((n − 2p) cos i − m) F̄ / sin i, which drives the inclination and is finite at 0 and π. */
    double tilt(int n, int p) {
        return neighbours(n, p, 1);
    }

    private double neighbours(int n, int p, int sign) {
        int k = n - 2 * p;
        return scale(n, p)
                / 2
                * (Math.sqrt((n + k) * (n - k + 1.0)) * wigner[k + maxDegree][n]
                        + sign * Math.sqrt((n - k) * (n + k + 1.0)) * wigner[k + maxDegree + 2][n]);
    }

    private double scale(int n, int p) {
        if (n < order || n > maxDegree || p < 0 || p > n) {
            throw new IllegalArgumentException(
                    "expected a degree from " + order + " to " + maxDegree + " and p up to it, not " + n + " and " + p);
        }
        double size = Math.sqrt((order == 0 ? 1 : 2) * (2 * n + 1) * central[p] * central[n - p]);
        return (n - order) / 2 % 2 == 0 ? size : -size;
    }
}
