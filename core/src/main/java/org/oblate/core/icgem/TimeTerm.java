package org.oblate.core.icgem;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.oblate.core.harmonics.Coefficient;

/**
 * One time-variable record, for one coefficient.
 *
 * @param reference the epoch at which time is zero; in ICGEM 2.0 also the start of validity
 * @param until the end of validity, excluded; null in ICGEM 1.0, where a term always holds
 */
record TimeTerm(
        Coefficient coefficient,
        Shape shape,
        double amplitude,
        double sigma,
        LocalDateTime reference,
        double periodYears,
        @Nullable LocalDateTime until) {
    private static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    enum Shape {
        OFFSET,
        TREND,
        COSINE,
        SINE
    }

    boolean holdsAt(LocalDateTime epoch) {
        return until == null || (!epoch.isBefore(reference) && epoch.isBefore(until));
    }

    double factorAt(LocalDateTime epoch) {
        double years = ChronoUnit.SECONDS.between(reference, epoch) / SECONDS_PER_YEAR;
        return switch (shape) {
            case OFFSET -> 1;
            case TREND -> years;
            case COSINE -> Math.cos(2 * Math.PI * years / periodYears);
            case SINE -> Math.sin(2 * Math.PI * years / periodYears);
        };
    }
}
