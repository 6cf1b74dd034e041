package org.oblate.geocenter.satellites;

import java.time.LocalDateTime;
import java.util.Comparator;

/**
 * A centre-of-mass value, and the ranges that it holds for.
 *
 * @param station four digits, or empty for all
 * @param start in UTC; {@link LocalDateTime#MIN} if open
 * @param end the first moment at which it no longer holds; {@link LocalDateTime#MAX} if open
 * @param wavelength in nm, or 0 for all
 * @param value in m
 * @param place file and line, for messages
 */
public record CentreOfMassRow(
        String station, LocalDateTime start, LocalDateTime end, double wavelength, double value, String place) {

    /** In nm. Stations state a laser line as 532, 532.08 or 532.2, and different lines lie 100 nm apart. */
    private static final double COLOUR_TOLERANCE = 10;

    /** Puts a row before all that it {@linkplain #refines refines}. */
    static final Comparator<CentreOfMassRow> NARROWEST_FIRST = Comparator.comparing(
                    (CentreOfMassRow row) -> row.station.isEmpty())
            .thenComparing(CentreOfMassRow::start, Comparator.reverseOrder())
            .thenComparing(CentreOfMassRow::end)
            .thenComparing(row -> row.wavelength == 0);

    boolean covers(String code, LocalDateTime time, double nanometres) {
        return (station.isEmpty() || station.equals(code))
                && !time.isBefore(start)
                && time.isBefore(end)
                && (wavelength == 0 || Math.abs(wavelength - nanometres) <= COLOUR_TOLERANCE);
    }

    /** Whether it has neither dates nor a wavelength. */
    boolean isPlain() {
        return start.equals(LocalDateTime.MIN) && end.equals(LocalDateTime.MAX) && wavelength == 0;
    }

    /** Whether it is the more specific of two rows that cover one range. */
    boolean refines(CentreOfMassRow other) {
        return station.equals(other.station) ? isWithin(other) && !other.isWithin(this) : other.station.isEmpty();
    }

    boolean hasScopeOf(CentreOfMassRow other) {
        return station.equals(other.station) && isWithin(other) && other.isWithin(this);
    }

    /** Whether some range would get two values, and neither is the more specific. */
    boolean contradicts(CentreOfMassRow other) {
        return station.equals(other.station)
                && start.isBefore(other.end)
                && other.start.isBefore(end)
                && (wavelength == 0 || other.wavelength == 0 || hasColourOf(other))
                && Math.abs(value - other.value) > 1e-9
                && !refines(other)
                && !other.refines(this);
    }

    /** This row, narrowed to the ranges that it shares with one that overlaps it. */
    CentreOfMassRow sharedWith(CentreOfMassRow other) {
        return new CentreOfMassRow(
                station,
                start.isAfter(other.start) ? start : other.start,
                end.isBefore(other.end) ? end : other.end,
                wavelength == 0 ? other.wavelength : wavelength,
                value,
                place);
    }

    boolean hasColourOf(CentreOfMassRow other) {
        return Math.abs(wavelength - other.wavelength) <= 2 * COLOUR_TOLERANCE;
    }

    private boolean isWithin(CentreOfMassRow other) {
        return !start.isBefore(other.start) && !end.isAfter(other.end) && (other.wavelength == 0 || hasColourOf(other));
    }
}
