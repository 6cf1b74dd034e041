package org.oblate.estimation.series;

import java.time.LocalDateTime;
import org.oblate.core.text.InputException;

/** The period of a term A cos(2πft − φ), with the origin of its time t. */
public record Cycle(String name, double days) {
    /** Follows the calendar: t is in years from 1 January. */
    public static final Cycle ANNUAL = new Cycle("annual", Epochs.DAYS_PER_YEAR);

    /** Follows the calendar as well. */
    public static final Cycle SEMIANNUAL = new Cycle("semiannual", Epochs.DAYS_PER_YEAR / 2);

    private static final double MJD_2000 = 51_544;

    public Cycle {
        InputException.require(
                days > 0 && Double.isFinite(days), "a period must be a positive number of days, not " + days);
    }

    /** A period whose t is in days from 1 January 2000, 0 h. Calendar years would jolt a short one every leap year. */
    public static Cycle ofDays(double days) {
        return new Cycle(String.valueOf(days).replaceAll("\\.0$", "") + "-day", days);
    }

    public boolean followsCalendar() {
        return equals(ANNUAL) || equals(SEMIANNUAL);
    }

    /** 2πft. */
    double angle(LocalDateTime time) {
        return 2
                * Math.PI
                * (followsCalendar()
                        ? Epochs.year(time) * (Epochs.DAYS_PER_YEAR / days)
                        : (Epochs.mjd(time) - MJD_2000) / days);
    }
}
