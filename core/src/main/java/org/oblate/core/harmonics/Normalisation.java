package org.oblate.core.harmonics;

import java.util.Locale;
import java.util.Optional;

/** Tells from C20, which is the same for any model of the Earth, whether coefficients are normalised as they claim. */
public final class Normalisation {
    private static final double C20 = -4.8417e-4;
    private static final double TOLERANCE = 0.005;

    private Normalisation() {}

    /** Why a value cannot be the Earth's C̄20, if it is that value under another convention. Changes of a field pass. */
    public static Optional<String> faultOf(double c20) {
        double ratio = c20 / C20;
        String cause;
        if (isNear(Math.abs(ratio), Math.sqrt(5))) {
            cause = ratio > 0
                    ? "the coefficients are unnormalised"
                    : "this is J2, or the coefficients are unnormalised and of the other sign";
        } else if (isNear(Math.abs(ratio), 1 / Math.sqrt(5))) {
            cause = "the values are already normalised";
        } else if (isNear(ratio, -1)) {
            cause = "the sign is reversed";
        } else {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT, "normalised C20 comes out as %.4e, and the Earth's is %.4e: %s", c20, C20, cause));
    }

    private static boolean isNear(double value, double expected) {
        return Math.abs(value / expected - 1) < TOLERANCE;
    }
}
