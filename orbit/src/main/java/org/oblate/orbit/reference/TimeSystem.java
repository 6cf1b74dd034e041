package org.oblate.orbit.reference;

import java.time.LocalDate;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/** The time scale of an input's time tags. */
public enum TimeSystem {
    GPS,
    UTC,
    TAI,
    TT;

    public TimeScale scale(TimeScales scales) {
        return switch (this) {
            case GPS -> scales.getGPS();
            case UTC -> scales.getUTC();
            case TAI -> scales.getTAI();
            case TT -> scales.getTT();
        };
    }

    /** The instant at which a day starts in this scale. */
    public AbsoluteDate startOf(LocalDate day, TimeScales scales) {
        return new AbsoluteDate(day.getYear(), day.getMonthValue(), day.getDayOfMonth(), scale(scales));
    }
}
