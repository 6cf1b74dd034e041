package org.oblate.core.transform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.text.InputException;

/** The filters that GRACE's fields are usually compared under. */
public final class Filters {
    private static final int STRIPE_ORDER = 6;
    private static final int STRIPE_TERMS = 5;

    private Filters() {}

    /**
     * Degree weights of a Gaussian that falls to half at this distance in m; all 1 for zero. Jekeli's recursion is run
     * downwards, as ratios, since upwards it blows up once the weights are small.
     */
    public static double[] gaussian(double halfWidth, int maxDegree) {
        InputException.require(
                halfWidth == 0 || (halfWidth >= 1e4 && halfWidth <= 1e7),
                "the Gaussian radius must be 0, or from 10 to 10000 km");
        double[] weights = new double[maxDegree + 1];
        Arrays.fill(weights, 1);
        if (halfWidth > 0) {
            double b = Math.log(2) / (1 - Math.cos(halfWidth / Conventions.STANDARD.radius()));
            double ratio = 0;
            for (int n = maxDegree + 50 + (int) (8 * Math.sqrt(b)); n >= 1; n--) {
                ratio = 1 / ((2 * n + 1) / b + ratio);
                if (n <= maxDegree) {
                    weights[n] = ratio;
                }
            }
            Arrays.parallelPrefix(weights, (product, next) -> product * next);
        }
        return weights;
    }

    /** From order 6 on, removes a polynomial of degree 4 in n from the even degrees and from the odd ones (P4M6). */
    public static double[] destriped(double[] coefficients) {
        int degree = (int) Math.sqrt(coefficients.length) - 1;
        double[] filtered = coefficients.clone();
        for (int m = STRIPE_ORDER; m <= degree; m++) {
            for (int part = 0; part < 4; part++) {
                int offset = 2 * m - part % 2;
                int[] places = IntStream.iterate(m + part / 2, n -> n <= degree, n -> n + 2)
                        .map(n -> n * n + offset)
                        .toArray();
                if (places.length > STRIPE_TERMS) {
                    removePolynomial(filtered, places);
                }
            }
        }
        return filtered;
    }

    private static void removePolynomial(double[] values, int[] places) {
        SimpleMatrix design = new SimpleMatrix(places.length, STRIPE_TERMS);
        for (int i = 0; i < places.length; i++) {
            for (int k = 0; k < STRIPE_TERMS; k++) {
                design.set(i, k, Math.pow(2.0 * i / (places.length - 1) - 1, k));
            }
        }
        SimpleMatrix fitted = design.mult(design.solve(new SimpleMatrix(
                Arrays.stream(places).mapToDouble(place -> values[place]).toArray())));
        for (int i = 0; i < places.length; i++) {
            values[places[i]] -= fitted.get(i);
        }
    }
}
