package org.oblate.estimation.series;

import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Tells whether a series jumps about by more than its sigmas allow. Trend and seasons hardly count, as they are smooth. */
public final class ExcessScatter {
    private static final int MIN_VALUES = 4;

    /** Chance exceeds this less than once in a hundred, even with the fewest values. */
    private static final double LIMIT = 3;

    private ExcessScatter() {}

    /** How many sigmas a value typically lies from the line between its neighbours, if that is far beyond 1. */
    public static OptionalDouble of(List<DatedValue> values) {
        List<DatedValue> known = values.stream()
                .filter(each -> each.sigma() > 0)
                .sorted(Comparator.comparing(DatedValue::time))
                .toList();
        if (known.size() < MIN_VALUES) {
            return OptionalDouble.empty();
        }
        double ratio = Math.sqrt(IntStream.range(1, known.size() - 1)
                .mapToDouble(i -> misfitSquared(known.get(i - 1), known.get(i), known.get(i + 1)))
                .average()
                .orElse(0));
        return ratio > LIMIT ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    private static double misfitSquared(DatedValue before, DatedValue own, DatedValue after) {
        double span = (double) ChronoUnit.SECONDS.between(before.time(), after.time());
        double share = span > 0 ? ChronoUnit.SECONDS.between(before.time(), own.time()) / span : 0.5;
        return Math.pow(own.value() - (1 - share) * before.value() - share * after.value(), 2)
                / (Math.pow(own.sigma(), 2)
                        + Math.pow((1 - share) * before.sigma(), 2)
                        + Math.pow(share * after.sigma(), 2));
    }
}
