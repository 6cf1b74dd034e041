package org.oblate.core.harmonics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.oblate.core.text.InputException;

/** How much of the permanent tide C̄20 holds (IERS Conventions 2010, section 6.2.2). */
public enum TideSystem {
    /** None of it. */
    TIDE_FREE,
    /** The Earth's permanent deformation. */
    ZERO_TIDE,
    /** The deformation and the permanent attraction of Sun and Moon. */
    MEAN_TIDE,
    /** Not stated by the source. It converts to no other system. */
    UNKNOWN;

    /** A0 H0 of equation 6.14. */
    private static final double DIRECT_C20 = 4.4228e-8 * -0.31460;

    private static final double LOVE_K20 = 0.30190;

    /** What to add to C̄20 in this system to have it in the other. */
    public double c20OffsetTo(TideSystem other) {
        return other == this ? 0 : other.permanentPart() - permanentPart();
    }

    private double permanentPart() {
        return switch (this) {
            case TIDE_FREE -> 0;
            case ZERO_TIDE -> LOVE_K20 * DIRECT_C20;
            case MEAN_TIDE -> (1 + LOVE_K20) * DIRECT_C20;
            case UNKNOWN ->
                throw new InputException(
                        "a field whose tide system is not stated cannot be joined with one whose system is");
        };
    }

    /** The ICGEM spelling, such as {@code zero_tide}. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Reads the ICGEM spelling, also with a blank or hyphen and in any case. */
    public static Optional<TideSystem> parse(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
        return Arrays.stream(values())
                .filter(system -> system.keyword().equals(wanted))
                .findFirst();
    }
}
