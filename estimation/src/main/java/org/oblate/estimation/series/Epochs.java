package org.oblate.estimation.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** Decimal years and modified Julian dates. Neither changes the time scale. */
public final class Epochs {
    static final double DAYS_PER_YEAR = 365.25;
    private static final double DAY = 86_400;
    private static final LocalDateTime MJD_ZERO = LocalDateTime.of(1858, 11, 17, 0, 0);

    private Epochs() {}

    /** The year plus the share of it that has passed, so that every 1 January is a whole number. */
    public static double year(LocalDateTime time) {
        return time.getYear()
                + (time.getDayOfYear() - 1 + time.toLocalTime().toSecondOfDay() / DAY)
                        / time.toLocalDate().lengthOfYear();
    }

    /** To the nearest second. */
    public static LocalDateTime ofYear(double year) {
        LocalDate first = LocalDate.of((int) Math.floor(year), 1, 1);
        return first.atStartOfDay().plusSeconds(Math.round((year - first.getYear()) * first.lengthOfYear() * DAY));
    }

    public static double mjd(LocalDateTime time) {
        return ChronoUnit.SECONDS.between(MJD_ZERO, time) / DAY;
    }

    /** To the nearest second. */
    public static LocalDateTime ofMjd(double mjd) {
        return MJD_ZERO.plusSeconds(Math.round(mjd * DAY));
    }
}
