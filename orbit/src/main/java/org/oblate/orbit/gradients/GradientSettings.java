package org.oblate.orbit.gradients;

import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.text.InputException;

/**
 * What a solution from gradients estimates.
 *
 * @param filterOrder the longest noise filter, in samples; 0 takes the noise as white, and allows uneven epochs
 * @param driftTerms for each component and stretch: 0, 1 for a bias, or 2 for a bias and a drift
 */
public record GradientSettings(int minDegree, int degree, int filterOrder, int driftTerms) {
    public static final int MAX_DEGREE = 720;

    public GradientSettings {
        InputException.require(
                minDegree >= 2 && degree >= minDegree && degree <= MAX_DEGREE,
                "the degrees must rise from 2 to at most " + MAX_DEGREE + ", not from " + minDegree + " to " + degree);
        InputException.require(
                filterOrder >= 0 && filterOrder <= 2000,
                "the filter's order must be from 0 to 2000, not " + filterOrder);
        InputException.require(
                driftTerms >= 0 && driftTerms <= 2, "the drift terms must be 0, 1 or 2, not " + driftTerms);
    }

    /** From degree 2, with a filter of up to 200 samples, a bias and a drift. */
    public static GradientSettings toDegree(int degree) {
        return new GradientSettings(2, degree, 200, 2);
    }

    public int parameterCount() {
        return Coefficient.countTo(degree) - minDegree * minDegree;
    }

    /** Puts zeros for the held degrees in front. */
    double[] withHeldDegrees(double[] corrections) {
        double[] all = new double[Coefficient.countTo(degree)];
        System.arraycopy(corrections, 0, all, minDegree * minDegree, corrections.length);
        return all;
    }
}
