package org.oblate.estimation.series;

import java.util.List;
import org.oblate.core.text.InputException;

/**
 * What to fit to a series, besides an offset.
 *
 * @param cycles in order of importance: where two cannot be told apart, the later is left out
 * @param weighted by the inverse squares of the sigmas, instead of equally
 * @param outlierLimit in robust standard deviations of the residuals; infinite to keep every value
 */
public record FitModel(Trend trend, List<Cycle> cycles, boolean weighted, double outlierLimit) {
    /** Annual and semi-annual terms and, from two years on, a trend; equal weights and no screening. */
    public static final FitModel STANDARD =
            new FitModel(Trend.AUTO, List.of(Cycle.ANNUAL, Cycle.SEMIANNUAL), false, Double.POSITIVE_INFINITY);

    /** When to fit a trend. */
    public enum Trend {
        /** From two years of data on. */
        AUTO,
        ALWAYS,
        NEVER
    }

    public FitModel {
        cycles = List.copyOf(cycles);
        InputException.require(
                outlierLimit >= 2,
                "the limit for outliers must be at least 2 standard deviations, not " + outlierLimit);
    }
}
