package org.oblate.estimation.series;

import java.time.LocalDateTime;
import org.oblate.core.time.Interval;

/**
 * One value of a series.
 *
 * @param time when it counts: the middle of its data
 * @param span the stretch that it is a mean of, or just its time
 * @param sigma NaN where the source gives none
 */
public record DatedValue(LocalDateTime time, Interval span, double value, double sigma) {
    public static DatedValue over(Interval span, double value, double sigma) {
        return new DatedValue(span.middle(), span, value, sigma);
    }

    public static DatedValue at(LocalDateTime time, double value, double sigma) {
        return over(new Interval(time, time), value, sigma);
    }

    /** The value times a factor, plus an offset. */
    public DatedValue scaled(double factor, double offset) {
        return new DatedValue(time, span, factor * value + offset, Math.abs(factor) * sigma);
    }
}
