package org.oblate.estimation.series.files;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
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

    private static final List<String> PARTS = List.of("start", "end", "day");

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
        if (name.matches("year|yr") && names.contains("month") && !text.contains(".")) {
            return text + "-" + row.text("month").replaceFirst("^\\d$", "0$0")
                    + (names.contains("day") ? "-" + row.text("day") : "");
        }
        if (name.matches("year|yr") && !text.contains(".") && (names.contains("day") || names.contains("doy"))) {
            throw row.line()
                    .error("a year and a day without a month are not read; give a date, a decimal year or an MJD");
        }
        return text;
    }
}
