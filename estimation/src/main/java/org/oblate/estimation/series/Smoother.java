package org.oblate.estimation.series;

import org.oblate.core.text.InputException;

/** Moving means over time, for any spacing. At the ends and beside gaps the window is one-sided. */
public enum Smoother {
    /** The width is the full width at half maximum. */
    GAUSSIAN,
    /** Equal weights within the width. */
    BOXCAR;

    /** In widths. A Gaussian has fallen to 1.5e-5 there. */
    private static final double GAUSSIAN_REACH = 2;

    /** The smoothed values at the series' own times. */
    public TimeSeries apply(TimeSeries series, double widthDays) {
        InputException.require(
                widthDays > 0 && Double.isFinite(widthDays),
                "the width of smoothing must be a positive number of days, not " + widthDays);
        double[] days = series.mjds();
        double[] values = series.numbers();
        double reach = widthDays * (this == BOXCAR ? 0.5 : GAUSSIAN_REACH);
        return series.withNumbers(i -> {
            int first = i;
            while (first > 0 && days[i] - days[first - 1] <= reach) {
                first--;
            }
            double sum = 0;
            double weights = 0;
            for (int j = first; j < days.length && days[j] - days[i] <= reach; j++) {
                double halfWidths = 2 * (days[j] - days[i]) / widthDays;
                double weight = this == BOXCAR ? 1 : Math.exp(-Math.log(2) * halfWidths * halfWidths);
                sum += weight * (values[j] - values[i]);
                weights += weight;
            }
            return values[i] + sum / weights;
        });
    }
}
