package org.oblate.core.fieldseries;

import java.time.LocalDateTime;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.time.Interval;

/**
 * A set of coefficients that holds at an instant, or as the mean over a span.
 *
 * @param end the end of the span, excluded; equal to {@code start} for an instant
 */
public record DatedField(LocalDateTime start, LocalDateTime end, GravityField field) {
    public Interval time() {
        return new Interval(start, end);
    }
}
