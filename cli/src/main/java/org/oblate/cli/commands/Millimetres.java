package org.oblate.cli.commands;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Lengths as tables give them. */
final class Millimetres {
    private Millimetres() {}

    /** To a tenth of a micrometre, without an exponent. */
    static BigDecimal of(double metres) {
        return BigDecimal.valueOf(1000 * metres).setScale(4, RoundingMode.HALF_EVEN);
    }

    /** To a tenth of a millimetre; empty for NaN. */
    static String rounded(double metres) {
        return Double.isNaN(metres) ? "" : String.format(Locale.ROOT, "%.1f", 1000 * metres);
    }
}
