package org.oblate.estimation.series;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.oblate.core.text.InputException;

/** Those terms of a model that the times of a series can determine, and why the others are left out. */
final class SupportedTerms {
    /** Two years, as 104 weeks or any 24 months cover them. */
    private static final double DAYS_FOR_TREND = 728;

    private static final double LEAST_SHARE_OF_CYCLE = 0.66;

    /** Of a wave of amplitude 1, whose RMS is 0.71. Below it, noise is magnified over 70 times. */
    private static final double LEAST_DISTINCT_PART = 0.01;

    final List<String> omissions = new ArrayList<>();
    final double[] rootWeights;
    private final List<LocalDateTime> times;
    private HarmonicDesign design;

    SupportedTerms(TimeSeries series, FitModel model) {
        times = series.values().stream().map(DatedValue::time).toList();
        rootWeights = series.values().stream()
                .mapToDouble(value -> model.weighted() ? rootWeight(value) : 1)
                .toArray();
        design = HarmonicDesign.over(times, rootWeights, false, List.of()).orElseThrow();
        double days = series.coveredDays();
        if (model.trend() == FitModel.Trend.AUTO && days < DAYS_FOR_TREND) {
            omissions.add("no trend: under two years of data");
        } else if (model.trend() != FitModel.Trend.NEVER) {
            extendTo("trend", true, List.of());
        }
        for (Cycle cycle : model.cycles()) {
            // Without the annual term, the semi-annual one would take up its signal.
            double needed = cycle.equals(Cycle.SEMIANNUAL) ? Cycle.ANNUAL.days() : cycle.days();
            if (days < LEAST_SHARE_OF_CYCLE * needed) {
                omissions.add("no " + cycle.name() + " term: under " + Math.round(LEAST_SHARE_OF_CYCLE * needed)
                        + " days of data");
            } else {
                extendTo(
                        cycle.name() + " term",
                        design.trend,
                        Stream.concat(design.cycles.stream(), Stream.of(cycle)).toList());
            }
        }
    }

    HarmonicDesign design() {
        return design;
    }

    private static double rootWeight(DatedValue value) {
        if (!(value.sigma() > 0)) {
            throw new InputException("the value of " + value.time().toLocalDate() + " has no sigma to weight it by");
        }
        return 1 / value.sigma();
    }

    private void extendTo(String term, boolean trend, List<Cycle> cycles) {
        int first = design.terms();
        if (times.size() <= first + (cycles.isEmpty() ? 1 : 2)) {
            omissions.add("no " + term + ": too few values");
            return;
        }
        Optional<HarmonicDesign> larger = HarmonicDesign.over(times, rootWeights, trend, cycles)
                .filter(each -> cycles.isEmpty()
                        || Math.min(each.distinctPart(first), each.distinctPart(first + 1)) > LEAST_DISTINCT_PART);
        if (larger.isPresent()) {
            design = larger.get();
        } else {
            omissions.add("no " + term + ": these times cannot tell it from the other terms");
        }
    }
}
