package org.oblate.estimation.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.numerics.Medians;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;

/**
 * The values of one quantity from one source, in order of time.
 *
 * @param tideSystem matters only where {@link #dependsOnTideSystem}
 */
public record TimeSeries(
        SeriesQuantity quantity,
        TideSystem tideSystem,
        AtmosphereAndOcean atmosphereAndOcean,
        List<DatedValue> values) {
    /** Far above any change of C̄20, and far below C̄20 itself. */
    private static final double LARGEST_CHANGE = 1e-6;

    public TimeSeries {
        values = values.stream().sorted(Comparator.comparing(DatedValue::time)).toList();
    }

    public TimeSeries with(List<DatedValue> others) {
        return new TimeSeries(quantity, tideSystem, atmosphereAndOcean, others);
    }

    /** The same series as another multiple of its coefficient: C̄20 as J2, or C̄10 as Z in mm. */
    public TimeSeries as(SeriesQuantity other) {
        InputException.require(quantity.convertsTo(other), quantity + " cannot be converted to " + other);
        return new TimeSeries(
                other,
                tideSystem,
                atmosphereAndOcean,
                scaled(other.perCoefficient() / quantity.perCoefficient(), 0).values);
    }

    /** Every value times a factor, plus an offset. */
    public TimeSeries scaled(double factor, double offset) {
        return with(values.stream().map(value -> value.scaled(factor, offset)).toList());
    }

    /** True of the whole C̄20 or J2, and false of their changes, which hold no permanent tide. */
    public boolean dependsOnTideSystem() {
        return quantity.convertsTo(SeriesQuantity.C20) && Math.abs(median()) > LARGEST_CHANGE;
    }

    /** Returns a series that does not depend on the tide system as it is. */
    public TimeSeries inTideSystem(TideSystem wanted) {
        if (!dependsOnTideSystem()) {
            return this;
        }
        double offset = tideSystem.c20OffsetTo(wanted) * quantity.perCoefficient();
        return new TimeSeries(quantity, wanted, atmosphereAndOcean, scaled(1, offset).values);
    }

    /** The values whose time falls on these days or between them. */
    public TimeSeries between(LocalDate first, LocalDate last) {
        return with(values.stream()
                .filter(value -> !value.time().toLocalDate().isBefore(first)
                        && !value.time().toLocalDate().isAfter(last))
                .toList());
    }

    public int size() {
        return values.size();
    }

    /** The days from the start of the first value's span to the end of the last one's. Needs a value. */
    public DaySpan days() {
        return values.stream()
                .map(value -> value.span().days())
                .reduce(DaySpan::union)
                .orElseThrow();
    }

    public double median() {
        return Medians.of(Arrays.stream(numbers()));
    }

    /** Unweighted; NaN of no values. */
    public double mean() {
        return Arrays.stream(numbers()).average().orElse(Double.NaN);
    }

    /** The standard deviation about the mean; NaN of fewer than two values. */
    public double scatter() {
        double mean = mean();
        return size() < 2
                ? Double.NaN
                : Math.sqrt(Arrays.stream(numbers())
                                .map(x -> (x - mean) * (x - mean))
                                .sum()
                        / (size() - 1));
    }

    /** The median of the steps between different times, in days; zero if there is none. */
    public double stepDays() {
        double[] days = mjds();
        return Medians.of(IntStream.range(1, days.length)
                .mapToDouble(i -> days[i] - days[i - 1])
                .filter(step -> step > 0));
    }

    /** From the first time to the last and one step more, so that twelve months cover a year. */
    double coveredDays() {
        return Epochs.mjd(values.get(size() - 1).time())
                - Epochs.mjd(values.get(0).time())
                + stepDays();
    }

    double[] numbers() {
        return values.stream().mapToDouble(DatedValue::value).toArray();
    }

    double[] mjds() {
        return values.stream().mapToDouble(value -> Epochs.mjd(value.time())).toArray();
    }

    /** The same times with other numbers, which have no sigmas. */
    TimeSeries withNumbers(IntToDoubleFunction numbers) {
        return with(IntStream.range(0, size())
                .mapToObj(i -> new DatedValue(
                        values.get(i).time(), values.get(i).span(), numbers.applyAsDouble(i), Double.NaN))
                .toList());
    }
}
