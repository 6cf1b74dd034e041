package org.oblate.estimation.series.files;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Optional;
import org.oblate.core.table.Dates;
import org.oblate.core.text.Line;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.Epochs;

/** Reads times. Numbers outside the years 1900 to 2200 are taken for a mistake of column or unit. */
final class SeriesTimes {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;

    private SeriesTimes() {}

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
    static Interval calendar(Dates dates, Line line, String cell) {
        Optional<Dates.Spelled> spelled = dates.parse(line, cell);
        if (spelled.isPresent()) {
            LocalDateTime start = spelled.get().start();
            if (!isYear(start.getYear())) {
                throw line.error("the date " + cell + " is not in the years " + FIRST_YEAR + " to " + LAST_YEAR);
            }
            return switch (spelled.get().precision()) {
                case MONTH -> month(YearMonth.from(start));
                case DAY -> Interval.of(new DaySpan(start.toLocalDate(), start.toLocalDate()));
                case INSTANT -> new Interval(start, start);
            };
        }
        if (cell.matches("\\d{4}(\\.\\d*)?([eE]\\+?0+)?|\\d\\.\\d+[eE]\\+?0*3")) {
            LocalDateTime time = year(line, cell);
            return new Interval(time, time);
        }
        // A spreadsheet's day numbers look like MJDs of 41 years before.
        throw line.error("the time '" + cell
                + "' is neither a date as yyyy-mm-dd nor a decimal year; a column of MJDs must be named mjd");
    }
}
