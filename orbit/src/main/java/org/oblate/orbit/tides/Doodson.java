package org.oblate.orbit.tides;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orekit.data.BodiesElements;
import org.orekit.models.earth.displacement.Tide;

/** A tidal frequency, as the multipliers of Doodson's six arguments τ, s, h, p, N′ and ps. */
record Doodson(List<Integer> multipliers) {
    /** In degrees an hour. */
    private static final double[] RATES = {14.49205211, 0.54901653, 0.04106864, 0.00464183, 0.00220641, 0.00000196};

    /** Letters carry the digits on above 9 and, from the end of the alphabet, below 0. */
    private static final String DIGITS = "NOPQRSTUVWXYZ0123456789ABCDEFGHIJKLM";

    private static final int ZERO = DIGITS.indexOf('0');

    /** From a number such as 255.555 or 55.565. */
    static Optional<Doodson> parse(String text) {
        if (!text.matches("\\d?\\p{Alnum}{2}\\.\\p{Alnum}{3}")) {
            return Optional.empty();
        }
        String digits = (text.length() == 6 ? "0" : "") + text.replace(".", "").toUpperCase(Locale.ROOT);
        return Optional.of(new Doodson(IntStream.range(0, RATES.length)
                .mapToObj(i -> DIGITS.indexOf(digits.charAt(i)) - ZERO - (i == 0 ? 0 : 5))
                .toList()));
    }

    static Doodson of(String number) {
        return parse(number).orElseThrow();
    }

    double degreesAnHour() {
        return IntStream.range(0, RATES.length)
                .mapToDouble(i -> multipliers.get(i) * RATES[i])
                .sum();
    }

    /** The argument in radians. */
    double phase(BodiesElements elements) {
        return new Tide(
                        multipliers.get(0),
                        multipliers.get(1),
                        multipliers.get(2),
                        multipliers.get(3),
                        multipliers.get(4),
                        multipliers.get(5))
                .getPhase(elements);
    }

    @Override
    public String toString() {
        return IntStream.range(0, RATES.length)
                .mapToObj(i -> (i == 3 ? "." : "")
                        + DIGITS.charAt(Math.floorMod(multipliers.get(i) + ZERO + (i == 0 ? 0 : 5), DIGITS.length())))
                .collect(Collectors.joining());
    }
}
