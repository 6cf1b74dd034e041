package org.oblate.core.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** How days are grouped into solutions. */
public enum SolutionPeriod {
    /** Sunday to Saturday, as GPS weeks run. */
    WEEK,
    MONTH,
    YEAR,
    ALL;

    /** The first calendar day of the period that holds the given day. */
    public LocalDate startOf(LocalDate day) {
        return switch (this) {
            case WEEK -> day.with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
            case MONTH -> day.withDayOfMonth(1);
            case YEAR -> day.withDayOfYear(1);
            case ALL -> LocalDate.MIN;
        };
    }
}
