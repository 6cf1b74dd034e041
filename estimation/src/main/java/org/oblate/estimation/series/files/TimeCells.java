package org.oblate.estimation.series.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oblate.core.text.Line;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.Epochs;

/** Reads times. Numbers outside the years 1900 to 2200 are taken for a mistake of column or unit. */
final class TimeCells {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;
    private static final Pattern MONTH = Pattern.compile("\\d{4}-\\d\\d");
    private static final Pattern COMPACT_DAY = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[T ](\\d\\d:[\\d:.]+) ?(Z|[-+][\\d:]+)?)?");

    private TimeCells() {}

    static LocalDateTime mjd(Line line, String cell) {
        double mjd = line.parseReal(cell, "the MJD");
        if (mjd < Epochs.mjd(Epochs.ofYear(FIRST_YEAR)) || mjd > Epochs.mjd(Epochs.ofYear(LAST_YEAR))) {
            throw line.error("the MJD " + cell + " is not in the years " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        return Epochs.ofMjd(mjd);
    }

    static LocalDateTime year(Line line, String cell) {
        double year = line.parseReal(cell, "the year");
        if (!isYear(year)) {
            throw line.error("the year " + cell + " is not between " + FIRST_YEAR + " and " + LAST_YEAR);
        }
        return Epochs.ofYear(year);
    }

    private static boolean isYear(double number) {
        return number >= FIRST_YEAR && number <= LAST_YEAR;
    }

    static Interval span(Line line, LocalDateTime start, LocalDateTime end) {
        if (end.isBefore(start)) {
            throw line.error("the span ends at " + end + ", before its start at " + start);
        }
        return new Interval(start, end);
    }

    static Interval month(YearMonth month) {
        return Interval.of(new DaySpan(month.atDay(1), month.atEndOfMonth()));
    }

    /** A month or a day as a span; a date with a time of day, or a decimal year, as an instant. */
    static Interval calendar(Line line, String cell) {
        try {
            Matcher date = DATE.matcher(cell);
            if (MONTH.matcher(cell).matches()) {
                return month(YearMonth.parse(cell));
            }
            if (date.matches() || date.usePattern(COMPACT_DAY).matches()) {
                return dayOrInstant(date);
            }
        } catch (DateTimeException e) {
            throw line.error("'" + cell + "' is not a date of the calendar");
        }
        if (cell.matches("\\d{4}(\\.\\d*)?([eE]\\+?0+)?|\\d\\.\\d+[eE]\\+?0*3")) {
            LocalDateTime time = year(line, cell);
            return new Interval(time, time);
        }
        // A spreadsheet's day numbers look like MJDs of 41 years before, and 01/02/2020 is two dates.
        throw line.error("the time '" + cell
                + "' is neither a date as yyyy-mm-dd nor a decimal year; a column of MJDs must be named mjd");
    }

    private static Interval dayOrInstant(Matcher date) {
        LocalDate day = LocalDate.of(
                Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)), Integer.parseInt(date.group(3)));
        if (date.groupCount() == 3 || date.group(4) == null) {
            return Interval.of(new DaySpan(day, day));
        }
        LocalDateTime time = day.atTime(LocalTime.parse(date.group(4)))
                .minusSeconds(
                        date.group(5) == null ? 0 : ZoneOffset.of(date.group(5)).getTotalSeconds());
        return new Interval(time, time);
    }
}
