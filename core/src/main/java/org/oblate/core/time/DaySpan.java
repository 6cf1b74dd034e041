package org.oblate.core.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;

/** Whole calendar days, from the first to the last, both included. */
public record DaySpan(LocalDate first, LocalDate last) {
    public DaySpan {
        if (last.isBefore(first)) {
            throw new IllegalArgumentException("span ends on " + last + ", before its start on " + first);
        }
    }

    public long days() {
        return ChronoUnit.DAYS.between(first, last) + 1;
    }

    /** Halfway between the start of the first day and the end of the last. */
    public LocalDateTime middle() {
        return first.atStartOfDay().plusHours(12 * days());
    }

    public DaySpan union(DaySpan other) {
        return new DaySpan(
                first.isBefore(other.first) ? first : other.first, last.isAfter(other.last) ? last : other.last);
    }

    public boolean overlaps(DaySpan other) {
        return !last.isBefore(other.first) && !other.last.isBefore(first);
    }

    public boolean contains(DaySpan other) {
        return !other.first.isBefore(first) && !other.last.isAfter(last);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    /** With so many more days at each end. */
    public DaySpan widened(int margin) {
        return new DaySpan(first.minusDays(margin), last.plusDays(margin));
    }

    /** The form used in file names: {@code 2019-09-01_2019-09-07}. */
    public String label() {
        return first + "_" + last;
    }

    @Override
    public String toString() {
        return first + " to " + last;
    }

    /** The middle as a modified Julian date. */
    public double middleMjd() {
        return first.getLong(JulianFields.MODIFIED_JULIAN_DAY) + days() / 2.0;
    }
}
