package org.oblate.orbit.gradients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.numerics.Medians;
import org.oblate.core.text.InputException;
import org.oblate.estimation.noise.Autoregression;

/** Each component's noise, and the epochs that are free of spikes, from residuals. */
final class GradientNoise {
    /** Shorter stretches would be used up by their bias, drift and the filter's start. */
    private static final int MIN_EPOCHS = 10;

    final List<Autoregression> filters;

    /** The observations, with spikes bridged or cut out. */
    final List<Stretch> kept = new ArrayList<>();

    final Map<String, Long> rejected = new TreeMap<>();

    private final GradientSettings settings;
    private final List<Stretch> clean = new ArrayList<>();

    /** {@code limit} is in robust sigmas of what a sample adds to those before it. */
    GradientNoise(List<Stretch> observations, List<Stretch> residuals, GradientSettings settings, double limit) {
        this.settings = settings;
        List<BitSet> gross = residuals.stream().map(unused -> new BitSet()).toList();
        List<Stretch> level = IntStream.range(0, residuals.size())
                .mapToObj(s -> detrended(Spikes.replaced(residuals.get(s), gross.get(s)), settings))
                .toList();
        List<Autoregression> rough = fit(level, settings);
        double[] limits = IntStream.range(0, rough.size())
                .mapToDouble(c -> Math.max(
                        Spikes.SMALLEST / rough.get(c).innovationSigma(),
                        limit
                                * Medians.TO_SIGMA
                                * Medians.of(level.stream()
                                        .flatMapToDouble(stretch ->
                                                Arrays.stream(rough.get(c).whiten(stretch.values[c])))
                                        .map(Math::abs))))
                .toArray();
        for (int s = 0; s < level.size(); s++) {
            screen(observations.get(s), residuals.get(s), level.get(s), gross.get(s), rough, limits);
        }
        InputException.require(
                !kept.isEmpty(),
                "no stretch of " + MIN_EPOCHS + " epochs is left"
                        + (settings.filterOrder() == 0 ? "" : "; for uneven epochs, use --filter-order 0"));
        filters = fit(clean, settings);
    }

    /** A few bad epochs in a row are bridged; more end the stretch. */
    private void screen(
            Stretch observed,
            Stretch residual,
            Stretch level,
            BitSet gross,
            List<Autoregression> rough,
            double[] limits) {
        List<Integer> chosen = new ArrayList<>();
        int bad = 0;
        for (int k = 0; k < level.size(); k++) {
            int start = k - chosen.size() - bad;
            if (!isSpike(level, start, k, rough, limits) && !gross.get(k)) {
                chosen.addAll(Collections.nCopies(bad, bad == 0 ? k : chosen.get(chosen.size() - 1)));
                chosen.add(k);
                bad = 0;
                continue;
            }
            count("outlier", level.isRepeat(k) ? 0 : 1);
            for (int c = 0; c < limits.length; c++) {
                // What the filter expected takes the sample's place, lest its successors look like spikes too.
                level.values[c][k] -= rough.get(c).innovation(level.values[c], start, k)
                        / rough.get(c).weights(k - start)[0];
            }
            bad++;
            if (chosen.isEmpty() || bad > Stretch.MAX_BRIDGED) {
                keep(observed, residual, chosen);
                bad = 0;
            }
        }
        keep(observed, residual, chosen);
    }

    private void keep(Stretch observed, Stretch residual, List<Integer> chosen) {
        Stretch part = observed.select(chosen);
        if (part.size() >= MIN_EPOCHS) {
            kept.add(part);
            clean.add(detrended(residual.select(chosen), settings));
        } else {
            count(
                    "short_stretch",
                    IntStream.range(0, part.size())
                            .filter(k -> !part.isRepeat(k))
                            .count());
        }
        chosen.clear();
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
