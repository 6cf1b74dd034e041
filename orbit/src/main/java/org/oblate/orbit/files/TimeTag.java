package org.oblate.orbit.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import org.oblate.core.text.Line;

/**
 * An epoch in its input's time scale. Day and second stay apart, since one double holds a date to only 0.6 µs, or
 * 5 mm of orbit.
 */
public record TimeTag(LocalDate day, double second) implements Comparable<TimeTag> {
    private static final double DAY = 86_400;

    /** Receiver clocks put a "midnight" epoch slightly early; it belongs with the day that follows. */
    private static final double MIDNIGHT_TOLERANCE = 0.01;

    private static final int MJD_DIGITS = 5;

    /** Carries whole days out of the seconds. */
    public static TimeTag of(LocalDate day, double second) {
        long carried = (long) Math.floor((second + MIDNIGHT_TOLERANCE) / DAY);
        return new TimeTag(day.plusDays(carried), second - carried * DAY);
    }

    static LocalDate dayOfMjd(long mjd) {
        return LocalDate.EPOCH.with(JulianFields.MODIFIED_JULIAN_DAY, mjd);
    }

    /** Parses a modified Julian date. One that is a whole second to all its printed digits is taken as that second. */
    public static TimeTag parseMjd(Line line, String field) {
        double mjd = line.parseReal(field, "the MJD");
        if (mjd < 36_000 || mjd >= 100_000) {
            throw line.error("the time " + field + " is not a modified Julian date of the space age");
        }
        if (!isPlainMjd(field)) {
            return parseMjd(line, new BigDecimal(field.replaceAll("[Dd]", "e")).toPlainString());
        }
        int decimals = Math.max(0, field.length() - MJD_DIGITS - 1);
        double second = decimals == 0 ? 0 : line.parseReal(field.substring(MJD_DIGITS), "the MJD") * DAY;
        double lastDigit = DAY * Math.pow(10, -decimals);
        boolean whole = Math.abs(second - Math.rint(second)) <= Math.max(lastDigit / 2, 1e-9);
        return of(dayOfMjd(Long.parseLong(field, 0, MJD_DIGITS, 10)), whole ? Math.rint(second) : second);
    }

    /** Five digits, and perhaps decimals. A regular expression would cost as much as the rest of the line. */
    private static boolean isPlainMjd(String field) {
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            if (i == MJD_DIGITS ? c != '.' : c < '0' || c > '9') {
                return false;
            }
        }
        return field.length() >= MJD_DIGITS;
    }

    /** The modified Julian date, to 0.1 ns. */
    public String mjd() {
        return BigDecimal.valueOf(day.getLong(JulianFields.MODIFIED_JULIAN_DAY))
                .add(BigDecimal.valueOf(second / DAY))
                .setScale(15, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** Seconds after the other tag, counting every day as 86,400 s. */
    public double secondsAfter(TimeTag other) {
        return ChronoUnit.DAYS.between(other.day, day) * DAY + (second - other.second);
    }

    @Override
    public int compareTo(TimeTag other) {
        return day.equals(other.day) ? Double.compare(second, other.second) : day.compareTo(other.day);
    }

    @Override
    public String toString() {
        return day.atStartOfDay()
                .plus(Duration.ofMillis(Math.round(second * 1000)))
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
