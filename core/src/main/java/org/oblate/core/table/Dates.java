package org.oblate.core.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oblate.core.text.Line;

/** Reads the usual spellings of dates. One instance serves one file, since it learns whether day or month comes first. */
public final class Dates {
    /** How much of a time a spelling gives. */
    public enum Precision {
        MONTH,
        DAY,
        INSTANT
    }

    /**
     * A time as it was spelled.
     *
     * @param start of the month or day, or the instant
     * @param utc whether a zone was named; the time is then turned into UTC
     */
    public record Spelled(LocalDateTime start, Precision precision, boolean utc) {}

    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";

    /** With Y, M and D for the parts, N for a month's name, and A and B for day and month in either order. */
    private static final List<String> DAYS = List.of(
            "Y[-/.]M[-/.]D",
            "Y(?=\\d{4}(?!\\d))MD",
            "D\\.M\\.Y",
            "A[-/]B[-/]Y",
            "D\\.?[- /]?N[- /,]{0,2}Y",
            "N +D,? +Y",
            "Y[- /]N[- /]D",
            "Y\u5e74M\u6708D\u65e5");

    private static final List<String> MONTHS = List.of("Y[-/]M", "M/Y", "N[- ]Y", "Y[- ]N", "Y\u5e74M\u6708");
    private static final String CLOCK =
            "(?:(?:t|,? +|_)(?<h>\\d\\d?)(?::|(?<=t\\d\\d))(?<min>\\d\\d)(?::?(?<s>\\d\\d)(?:[.,](?<f>\\d{1,18}))?)?"
                    + "(?: ?(?<half>[ap]m))?(?:(?<utc>z| ?utc| ?gmt)|(?<zone> ?[-+]\\d\\d:\\d\\d|[-+]\\d\\d(?:\\d\\d)?))?)?";
    private static final List<Form> FORMS = Stream.concat(
                    DAYS.stream().map(form -> Form.of(form, CLOCK)),
                    MONTHS.stream().map(form -> Form.of(form, "")))
            .toList();
    private static final Pattern BETWEEN_BLANKS = Pattern.compile(
            "(?<=^|\\s)(?:"
                    + DAYS.stream()
                            .map(Dates::expanded)
                            .collect(Collectors.joining("|", "(?:", ")"))
                            .replaceAll("\\?<\\w+>", "?:")
                    + CLOCK + ")(?=\\s|$)",
            Pattern.CASE_INSENSITIVE);

    private record Form(String parts, Pattern pattern) {
        static Form of(String parts, String clock) {
            return new Form(parts, Pattern.compile(expanded(parts) + clock, Pattern.CASE_INSENSITIVE));
        }

        boolean has(String part) {
            return parts.contains(part);
        }
    }

    private boolean dayFirst;
    private boolean monthFirst;

    private static String expanded(String form) {
        return form.replaceAll("[MDAB]", "(?<$0>\\\\d\\\\d?)")
                .replace("Y", "(?<Y>\\d{4})")
                .replace("N", "(?<N>" + MONTH + ")");
    }

    /** A quick test that spares lines of plain numbers the search. */
    static boolean mayStandIn(String text) {
        return text.chars().anyMatch(c -> c == ':' || (Character.isLetter(c) && "eEdD".indexOf(c) < 0));
    }

    /** Puts dates in quotes, so that blanks within them do not split them. */
    static String quotedIn(String text) {
        return text.indexOf('"') >= 0 ? text : BETWEEN_BLANKS.matcher(text).replaceAll("\"$0\"");
    }

    /** Takes note of a date such as 13/01/2020, which settles how 01/02/2020 is read. */
    public void learnFrom(String cell) {
        for (Form form : FORMS) {
            Matcher date = form.pattern.matcher(cell);
            if (form.has("A") && date.matches()) {
                learnFrom(date);
            }
        }
    }

    private void learnFrom(Matcher date) {
        dayFirst |= number(date, "A") > 12;
        monthFirst |= number(date, "B") > 12;
    }

    /** Empty for a cell that is not spelled like a date; an error for one that is, and is none or either of two. */
    public Optional<Spelled> parse(Line line, String cell) {
        for (Form form : FORMS) {
            Matcher date = form.pattern.matcher(cell);
            if (date.matches()) {
                try {
                    LocalDate day = form.has("A") ? eitherWay(line, date) : day(form, date);
                    return Optional.of(
                            form.has("A") || form.has("D")
                                    ? withClock(day, date)
                                    : new Spelled(day.atStartOfDay(), Precision.MONTH, false));
                } catch (DateTimeException e) {
                    throw line.error("'" + cell + "' is not a date of the calendar");
                }
            }
        }
        if (cell.matches("(?i)\\d\\d?[-/. ](\\d\\d?|" + MONTH + ")[-/. ]\\d\\d( .*)?")) {
            throw line.error("the date '" + cell + "' has no four-digit year; write it as yyyy-mm-dd");
        }
        return Optional.empty();
    }

    private LocalDate eitherWay(Line line, Matcher date) {
        learnFrom(date);
        int first = number(date, "A");
        int second = number(date, "B");
        if (dayFirst == monthFirst && first != second) {
            throw line.error("the date '" + date.group() + "' may have its day or its month first, and the file "
                    + (dayFirst ? "has both orders" : "does not show which") + "; write it as yyyy-mm-dd");
        }
        return LocalDate.of(number(date, "Y"), dayFirst ? second : first, dayFirst ? first : second);
    }

    private static LocalDate day(Form form, Matcher date) {
        int month = form.has("M")
                ? number(date, "M")
                : 1
                        + "janfebmaraprmayjunjulaugsepoctnovdec"
                                        .indexOf(date.group("N").substring(0, 3).toLowerCase(Locale.ROOT))
                                / 3;
        return LocalDate.of(number(date, "Y"), month, form.has("D") ? number(date, "D") : 1);
    }

    private static Spelled withClock(LocalDate day, Matcher date) {
        if (date.group("h") == null) {
            return new Spelled(day.atStartOfDay(), Precision.DAY, false);
        }
        int hour = number(date, "h");
        if (date.group("half") != null && hour <= 12) {
            hour = hour % 12 + (date.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        }
        int nanos = date.group("f") == null ? 0 : Integer.parseInt((date.group("f") + "00000000").substring(0, 9));
        LocalDateTime time =
                day.atTime(hour, number(date, "min"), date.group("s") == null ? 0 : number(date, "s"), nanos);
        String zone = date.group("zone");
        return new Spelled(
                zone == null
                        ? time
                        : time.minusSeconds(ZoneOffset.of(zone.strip()).getTotalSeconds()),
                Precision.INSTANT,
                zone != null || date.group("utc") != null);
    }

    private static int number(Matcher date, String group) {
        return Integer.parseInt(date.group(group));
    }
}
