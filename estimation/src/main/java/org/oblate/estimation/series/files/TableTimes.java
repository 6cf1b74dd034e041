package org.oblate.estimation.series.files;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Dates;
import org.oblate.core.table.Row;
import org.oblate.core.text.Line;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.DatedValue;

/** Finds the time of each row of a table, from the most exact of its time columns. */
final class TableTimes {
    private static final List<String> MJD = List.of("mid_mjd", "mjd");

    /** In order of preference. */
    private static final List<String> CALENDAR = List.of(
            "mid",
            "date",
            "datetime",
            "timestamp",
            "epoch",
            "decimal_year",
            "decyear",
            "time",
            "t",
            "year",
            "yr",
            "month");

    private static final List<String> PARTS = List.of("start", "end", "day", "hour", "minute", "second");

    private final Dates dates = new Dates();
    private final List<String> names;
    private final Optional<String> mjd;
    private final Optional<String> calendar;

    TableTimes(List<String> names) {
        this.names = names;
        this.mjd = MJD.stream().filter(names::contains).findFirst();
        this.calendar = CALENDAR.stream().filter(names::contains).findFirst();
    }

    static boolean areNamedIn(List<String> names) {
        TableTimes times = new TableTimes(names);
        return times.mjd.isPresent() || times.calendar.isPresent() || times.hasSpans();
    }

    static boolean isTime(String name) {
        return MJD.contains(name) || CALENDAR.contains(name) || PARTS.contains(name);
    }

    private boolean hasSpans() {
        return names.contains("start") && names.contains("end");
    }

    /** Any one row may show whether days or months come first in all. */
    void learnFrom(Row row) {
        names.stream().filter(TableTimes::isTime).map(row::text).forEach(dates::learnFrom);
    }

    /** A value without numbers. A lone date counts as its noon, and an end date includes its day. */
    DatedValue of(Row row) {
        Line line = row.line();
        Optional<Interval> named = mjd.map(name -> SeriesTimes.mjd(line, row.text(name)))
                .map(time -> new Interval(time, time))
                .or(() -> calendar.map(name -> SeriesTimes.calendar(dates, line, calendarText(row, name))));
        if (!hasSpans()) {
            Interval span = named.orElseThrow();
            // A lone date may well stand for a week or a month, so it is no span.
            return span.days().days() > 1 ? DatedValue.over(span, 0, 0) : DatedValue.at(span.middle(), 0, 0);
        }
        Interval span = SeriesTimes.span(
                line,
                SeriesTimes.calendar(dates, line, row.text("start")).start(),
                SeriesTimes.calendar(dates, line, row.text("end")).end());
        Optional<LocalDateTime> exact =
                named.filter(time -> time.seconds() == 0).map(Interval::start);
        // Start and end are whole days, which is too coarse for a time within one day.
        return exact.isPresent() && span.days().days() == 1
                ? DatedValue.at(exact.get(), 0, 0)
                : new DatedValue(exact.orElse(span.middle()), span, 0, 0);
    }

    /** Joins a date that is spread over several columns. */
    private String calendarText(Row row, String name) {
        String text = row.text(name);
        if (name.equals("date") && row.text("time").contains(":")) {
            return text + "T" + row.text("time");
        }
        if (name.equals("month") && text.matches("\\d{4}\\.\\d*")) {
            throw row.line()
                    .error("the month '" + text
                            + "' may be a decimal year or yyyy.mm; write it as yyyy-mm, or name the column year");
        }
        boolean wholeYear = name.matches("year|yr")
                && Cells.looksNumeric(text)
                && text.indexOf('-') < 0
                && row.number(name) % 1 == 0;
        if (wholeYear && names.contains("month")) {
            return fromParts(row, (int) row.number(name));
        }
        if (wholeYear && (names.contains("day") || names.contains("doy"))) {
            throw row.line()
                    .error("a year and a day without a month are not read; give a date, a decimal year or an MJD");
        }
        return text;
    }

    private String fromParts(Row row, int year) {
        Function<String, String> part = name -> names.contains(name)
                ? String.format(Locale.ROOT, "%02d", row.line().parseWhole(row.text(name), "the " + name))
                : "00";
        return year + "-" + (row.text("month").matches("\\p{L}+") ? row.text("month") : part.apply("month"))
                + (names.contains("day") ? "-" + part.apply("day") : "")
                + (names.contains("hour")
                        ? "T" + part.apply("hour") + ":" + part.apply("minute") + ":" + part.apply("second")
                        : "");
    }
}
