package org.oblate.geocenter.laser;

import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.List;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.orbit.reference.ReferenceData;
import org.orekit.frames.EOPEntry;
import org.orekit.utils.Constants;

/** The Earth orientation series at a day's noon, without the sub-daily tides, as it is published. */
final class DailyOrientation {
    /** The cubic through four midnights, at the noon between the middle two. */
    private static final double[] AT_NOON = {-1 / 16.0, 9 / 16.0, 9 / 16.0, -1 / 16.0};

    private DailyOrientation() {}

    /** XPO or YPO in mas, or LOD in ms; zero for the built-in data. */
    static double of(String type, LocalDate day, ReferenceData reference) {
        long mjd = day.getLong(JulianFields.MODIFIED_JULIAN_DAY);
        List<EOPEntry> around = reference.isBuiltIn()
                ? List.of()
                : reference.ut1().getEOPHistory().getEntries().stream()
                        .filter(entry -> entry.getMjd() >= mjd - 1 && entry.getMjd() <= mjd + 2)
                        .toList();
        if (around.size() != AT_NOON.length) {
            InputException.require(
                    reference.isBuiltIn(), reference.name() + ": the Earth orientation is not daily around " + day);
            return 0;
        }
        if (type.equals("LOD")) {
            double lost = around.get(1).getUT1MinusUTC() - around.get(2).getUT1MinusUTC();
            // A leap second is no change of the day.
            return 1000 * (lost - Math.rint(lost));
        }
        return Rows.dot(
                        AT_NOON,
                        around.stream()
                                .mapToDouble(entry -> type.equals("XPO") ? entry.getX() : entry.getY())
                                .toArray())
                * 1000
                / Constants.ARC_SECONDS_TO_RADIANS;
    }
}
