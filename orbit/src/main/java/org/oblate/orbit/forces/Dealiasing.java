package org.oblate.orbit.forces;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.IdentityHashMap;
import org.oblate.core.fieldseries.ChangeSeries;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.numerics.Rows;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeScale;

/** A series of field changes as a force. Its degrees 0 and 1 are left out: mass and geocenter do not move an orbit. */
final class Dealiasing implements FieldVariation {
    private final ChangeSeries series;
    private final Conventions conventions;
    private final TimeScale gps;

    Dealiasing(ChangeSeries series, Conventions conventions, TimeScale gps) {
        this.series = series;
        this.conventions = conventions;
        this.gps = gps;
    }

    @Override
    public int degree() {
        return series.maxDegree();
    }

    @Override
    public AlongTrack along(Track track) {
        DateTimeComponents start = track.origin().getComponents(gps);
        LocalDateTime origin = LocalDate.of(
                        start.getDate().getYear(),
                        start.getDate().getMonth(),
                        start.getDate().getDay())
                .atStartOfDay();
        IdentityHashMap<GravityField, double[]> converted = new IdentityHashMap<>();
        return (coefficients, k) -> series.at(origin.plus(Duration.ofMillis(
                        Math.round(1000 * (start.getTime().getSecondsInLocalDay() + track.second(k))))))
                .forEach((field, weight) -> Rows.add(
                        coefficients,
                        weight,
                        converted.computeIfAbsent(field, change -> ChangeSeries.felt(change, conventions, degree()))));
    }
}
