package org.oblate.core.numerics;

import java.util.Arrays;

/** Weights that apply a linear operation to the polynomial through a few samples, at any spacing. */
public final class Stencil {
    /** Five-point Gauss-Legendre rule on [−1, 1]: exact to degree 9. */
    private static final double[] GAUSS_NODES = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };

    private static final double[] GAUSS_WEIGHTS = {
        0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908
    };

    private Stencil() {}

    /** The first of {@code points} samples that surround {@code centre} as evenly as {@code count} samples allow. */
    public static int firstSample(int centre, int points, int count) {
        return Math.max(0, Math.min(centre - points / 2, count - points));
    }

    /** Weights for the value at {@code time}, of the samples from index {@code first}. */
    public static double[] value(double[] times, int first, int points, double time) {
        double[] weights = new double[points];
        for (int j = 0; j < points; j++) {
            double numerator = 1;
            double denominator = 1;
            for (int i = 0; i < points; i++) {
                if (i != j) {
                    numerator *= time - times[first + i];
                    denominator *= times[first + j] - times[first + i];
                }
            }
            weights[j] = numerator / denominator;
        }
        return weights;
    }

    /** Weights for the first or second derivative at sample {@code at}, by the barycentric formulas. */
    public static double[] derivative(double[] times, int first, int points, int at, int order) {
        if (order != 1 && order != 2) {
            throw new IllegalArgumentException("expected order 1 or 2, got " + order);
        }
        double[] products = new double[points];
        for (int j = 0; j < points; j++) {
            products[j] = 1;
            for (int i = 0; i < points; i++) {
                products[j] *= i == j ? 1 : times[first + j] - times[first + i];
            }
        }
        int own = at - first;
        double[] weights = new double[points];
        for (int pass = 1; pass <= order; pass++) {
            double diagonal = weights[own];
            double sum = 0;
            for (int j = 0; j < points; j++) {
                if (j != own) {
                    double distance = times[at] - times[first + j];
                    weights[j] = pass == 1
                            ? products[own] / products[j] / distance
                            : 2 * weights[j] * (diagonal - 1 / distance);
                    sum += weights[j];
                }
            }
            weights[own] = -sum;
        }
        return weights;
    }

    /**
     * Weights for the mean under the triangle that peaks at sample {@code at} and ends at its two neighbours. That mean
     * of a function's second derivative is exactly the function's three-point second difference. Up to nine points.
     */
    public static double[] triangleMean(double[] times, int first, int points, int at) {
        double[] offsets = new double[points];
        Arrays.setAll(offsets, j -> times[first + j] - times[at]);
        double[] weights = new double[points];
        for (int side = -1; side <= 1; side += 2) {
            double reach = times[at + side] - times[at];
            for (int g = 0; g < GAUSS_NODES.length; g++) {
                double fraction = (1 + GAUSS_NODES[g]) / 2;
                double share = GAUSS_WEIGHTS[g] * (1 - fraction) * Math.abs(reach) / (times[at + 1] - times[at - 1]);
                double[] values = value(offsets, 0, points, fraction * reach);
                for (int j = 0; j < points; j++) {
                    weights[j] += share * values[j];
                }
            }
        }
        return weights;
    }
}
