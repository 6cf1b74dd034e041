package org.oblate.orbit.reference;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherDataLoader;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * What NRLMSISE-00 asks of the space weather, for any date: middling values where the rows end. Orekit's own look-up gives
 * the same values through a cache that fails in runs of several months.
 */
final class AtmosphereInputs implements NRLMSISE00InputParameters {
    private static final long serialVersionUID = 1L;
    private static final double MIDDLING_FLUX = 120;
    private static final double MIDDLING_AP = 10;
    private static final double THREE_HOURS = 10_800;

    /** Daily, and then monthly predictions. */
    private final TreeMap<AbsoluteDate, CssiSpaceWeatherDataLoader.LineParameters> rows = new TreeMap<>();

    private final AbsoluteDate lastObserved;

    AtmosphereInputs(Collection<CssiSpaceWeatherDataLoader.LineParameters> rows, AbsoluteDate lastObserved) {
        rows.forEach(row -> this.rows.put(row.getDate(), row));
        this.lastObserved = lastObserved;
    }

    /** A day's value holds throughout it, and monthly ones are interpolated. */
    private double value(
            AbsoluteDate date, ToDoubleFunction<CssiSpaceWeatherDataLoader.LineParameters> column, double middling) {
        Map.Entry<AbsoluteDate, CssiSpaceWeatherDataLoader.LineParameters> before = rows.floorEntry(date);
        Map.Entry<AbsoluteDate, CssiSpaceWeatherDataLoader.LineParameters> after = rows.higherEntry(date);
        if (before == null || after == null) {
            return middling;
        }
        double step = after.getKey().durationFrom(before.getKey());
        double share = step < 2 * Constants.JULIAN_DAY ? 0 : date.durationFrom(before.getKey()) / step;
        double value = column.applyAsDouble(before.getValue());
        value += share == 0 ? 0 : share * (column.applyAsDouble(after.getValue()) - value);
        return Double.isFinite(value) ? value : middling;
    }

    private double threeHourlyAp(AbsoluteDate date, int stepsBefore) {
        AbsoluteDate then = date.shiftedBy(-stepsBefore * THREE_HOURS);
        return value(
                then,
                row -> row.getDate().isAfter(lastObserved)
                        ? row.getApAvg()
                        : row.getThreeHourlyAp((int)
                                Math.max(0, Math.min(7, then.durationFrom(row.getDate()) / THREE_HOURS))),
                MIDDLING_AP);
    }

    @Override
    public AbsoluteDate getMinDate() {
        return AbsoluteDate.PAST_INFINITY;
    }

    @Override
    public AbsoluteDate getMaxDate() {
        return AbsoluteDate.FUTURE_INFINITY;
    }

    @Override
    public double getDailyFlux(AbsoluteDate date) {
        return value(
                date.shiftedBy(-Constants.JULIAN_DAY),
                CssiSpaceWeatherDataLoader.LineParameters::getF107Obs,
                MIDDLING_FLUX);
    }

    @Override
    public double getAverageFlux(AbsoluteDate date) {
        return value(date, CssiSpaceWeatherDataLoader.LineParameters::getCtr81Obs, MIDDLING_FLUX);
    }

    /** The day's mean; now, and 3, 6 and 9 hours before; and the means of the two days before that. */
    @Override
    public double[] getAp(AbsoluteDate date) {
        double[] history = IntStream.range(0, 20)
                .mapToDouble(steps -> threeHourlyAp(date, steps))
                .toArray();
        return new double[] {
            value(date, CssiSpaceWeatherDataLoader.LineParameters::getApAvg, MIDDLING_AP),
            history[0],
            history[1],
            history[2],
            history[3],
            Arrays.stream(history, 4, 12).sum() / 8,
            Arrays.stream(history, 12, 20).sum() / 8
        };
    }
}
