package org.oblate.geocenter.ranges;

import java.time.LocalDateTime;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;

/**
 * One two-way laser range.
 *
 * @param fired when the pulse left the station, in UTC
 * @param flightTime in s, there and back
 * @param wavelength in nm
 */
public record NormalPoint(TimeTag fired, double flightTime, double wavelength, Weather weather) {

    /** Half the path in m. */
    public double range() {
        return flightTime * Constants.SPEED_OF_LIGHT / 2;
    }

    /** To the second. */
    public LocalDateTime time() {
        return fired.day().atStartOfDay().plusSeconds((long) Math.floor(fired.second()));
    }

    public AbsoluteDate date(TimeScales scales) {
        return TimeSystem.UTC.startOf(fired.day(), scales).shiftedBy(fired.second());
    }
}
