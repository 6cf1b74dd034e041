package org.oblate.estimation.series;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.time.Interval;

/** Series with a known truth. */
final class MadeSeries {
    static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);

    private MadeSeries() {}

    static TimeSeries of(List<DatedValue> values) {
        return new TimeSeries(new SeriesQuantity("level"), TideSystem.UNKNOWN, AtmosphereAndOcean.UNKNOWN, values);
    }

    /** Days count from 2000. */
    static TimeSeries at(double[] days, DoubleUnaryOperator value) {
        return of(Arrays.stream(days)
                .mapToObj(
                        day -> DatedValue.at(START.plusSeconds(Math.round(day * 86_400)), value.applyAsDouble(day), 1))
                .toList());
    }

    static double[] every(double step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> i * step).toArray();
    }

    /** Whole days, about {@code step} apart. */
    static double[] uneven(int step, int count, Random random) {
        return DoubleStream.iterate(0, day -> day + 1 + random.nextInt(2 * step))
                .limit(count)
                .toArray();
    }

    static TimeSeries monthly(int count, IntToDoubleFunction value) {
        return of(IntStream.range(0, count)
                .mapToObj(i -> DatedValue.over(
                        new Interval(START.plusMonths(i), START.plusMonths(i + 1)), value.applyAsDouble(i), 1))
                .toList());
    }
}
