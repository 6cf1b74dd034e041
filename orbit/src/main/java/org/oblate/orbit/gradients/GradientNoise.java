package org.oblate.orbit.gradients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.numerics.Medians;
import org.oblate.core.numerics.Stencil;
import org.oblate.core.text.InputException;
import org.oblate.estimation.noise.Autoregression;

/** Each component's noise, and the epochs that are free of spikes, from residuals. */
final class GradientNoise {
    /** Shorter stretches would be used up by their bias, drift and the filter's start. */
    private static final int MIN_EPOCHS = 10;

    /** In 1/s². Less is no spike, whatever the noise: it may be signal above the estimated degree. */
    private static final double SMALLEST_SPIKE = 1e-12;

    /** A gross error is this many median steps from the median of this many samples. */
    private static final double GROSS_STEPS = 100;

    private static final int NEIGHBOURS = 5;

    final List<Autoregression> filters;

    /** The observations, cut at each spike. */
    final List<Stretch> kept = new ArrayList<>();

    final Map<String, Long> rejected = new TreeMap<>();

    /** {@code limit} is in robust sigmas of what a sample adds to those before it. */
    GradientNoise(List<Stretch> observations, List<Stretch> residuals, GradientSettings settings, double limit) {
        List<BitSet> gross = residuals.stream().map(unused -> new BitSet()).toList();
        List<Stretch> level = IntStream.range(0, residuals.size())
                .mapToObj(s -> detrended(withoutGrossErrors(residuals.get(s), gross.get(s)), settings))
                .toList();
        List<Autoregression> rough = fit(level, settings);
        double[] limits = IntStream.range(0, rough.size())
                .mapToDouble(c -> Math.max(
                        SMALLEST_SPIKE / rough.get(c).innovationSigma(),
                        limit
                                * 1.4826
                                * Medians.of(level.stream()
                                        .flatMapToDouble(stretch ->
                                                Arrays.stream(rough.get(c).whiten(stretch.values[c])))
                                        .map(Math::abs))))
                .toArray();
        List<Stretch> clean = new ArrayList<>();
        for (int s = 0; s < level.size(); s++) {
            Stretch stretch = level.get(s);
            int start = 0;
            for (int k = 0; k <= stretch.size(); k++) {
                if (k == stretch.size() || gross.get(s).get(k) || isSpike(stretch, start, k, rough, limits)) {
                    count("outlier", k < stretch.size() ? 1 : 0);
                    if (k - start >= MIN_EPOCHS) {
                        kept.add(observations.get(s).slice(start, k));
                        clean.add(detrended(stretch.slice(start, k), settings));
                    } else {
                        count("short_stretch", k - start);
                    }
                    start = k + 1;
                }
            }
        }
        InputException.require(
                !kept.isEmpty(),
                "no stretch of " + MIN_EPOCHS
                        + " evenly spaced epochs is left; for uneven epochs, use --filter-order 0");
        filters = fit(clean, settings);
    }

    /** Marks samples far from their neighbours' median, and puts that in their place, lest they spoil drift and filter. */
    private static Stretch withoutGrossErrors(Stretch stretch, BitSet marks) {
        return stretch.with(Stream.of(stretch.values)
                .map(values -> {
                    double limit = Math.max(
                            SMALLEST_SPIKE,
                            GROSS_STEPS
                                    * Medians.of(IntStream.range(1, values.length)
                                            .mapToDouble(k -> Math.abs(values[k] - values[k - 1]))));
                    double[] cleaned = values.clone();
                    for (int k = 0; values.length >= NEIGHBOURS && k < values.length; k++) {
                        int first = Stencil.firstSample(k, NEIGHBOURS, values.length);
                        if (Math.max(
                                        Math.abs(values[k] - values[Math.max(0, k - 1)]),
                                        Math.abs(values[k] - values[Math.min(values.length - 1, k + 1)]))
                                > limit) {
                            double median = Medians.of(Arrays.stream(values, first, first + NEIGHBOURS));
                            if (Math.abs(values[k] - median) > limit) {
                                cleaned[k] = median;
                                marks.set(k);
                            }
                        }
                    }
                    return cleaned;
                })
                .toArray(double[][]::new));
    }

    /** The greatest ratio of another model's amplitude to this one's, over components and frequencies. */
    double greatestFallFrom(GradientNoise other) {
        return IntStream.range(0, filters.size())
                .mapToObj(c -> DoubleStream.iterate(0.5, frequency -> frequency > 1e-3, frequency -> frequency / 1.2)
                        .map(frequency -> other.filters.get(c).amplitude(frequency)
                                / filters.get(c).amplitude(frequency)))
                .flatMapToDouble(ratios -> ratios)
                .max()
                .orElseThrow();
    }

    /** The filter's first samples are judged against the noise's whole range, which may be far from Gaussian. */
    private static boolean isSpike(Stretch stretch, int start, int k, List<Autoregression> filters, double[] limits) {
        for (int c = 0; c < limits.length; c++) {
            if (Math.abs(filters.get(c).innovation(stretch.values[c], start, k))
                    > (k - start < Math.min(2, filters.get(c).order()) ? Math.max(limits[c], 10) : limits[c])) {
                return true;
            }
        }
        return false;
    }

    private void count(String reason, long epochs) {
        if (epochs > 0) {
            rejected.merge(reason, epochs, Long::sum);
        }
    }

    private static Stretch detrended(Stretch stretch, GradientSettings settings) {
        Drift drift = new Drift(stretch.drift(Math.min(settings.driftTerms(), stretch.size() - 1)));
        return stretch.with(Stream.of(stretch.values)
                .map(values -> drift.removeFrom(values.clone()))
                .toArray(double[][]::new));
    }

    private static List<Autoregression> fit(List<Stretch> stretches, GradientSettings settings) {
        return IntStream.range(0, stretches.get(0).values.length)
                .mapToObj(c -> Autoregression.fit(
                        stretches.stream().map(stretch -> stretch.values[c]).toList(), settings.filterOrder()))
                .toList();
    }
}
