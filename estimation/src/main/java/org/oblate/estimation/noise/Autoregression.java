package org.oblate.estimation.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.oblate.core.numerics.Rows;

/** Coloured noise as an autoregressive process, and the filter that makes it white with unit variance. Immutable. */
public final class Autoregression {
    /**
     * White noise of this share of the samples' RMS is added before the fit. Without it, a smooth signal left in them would
     * give a filter that amplifies their rounding errors.
     */
    private static final double FLOOR = 1e-3;

    /** For each order, the weights of the current sample and of those before it. */
    private final double[][] filters;

    private Autoregression(List<double[]> filters) {
        this.filters = filters.toArray(double[][]::new);
    }

    /** Burg's fit to unbroken stretches of evenly spaced samples. The Bayesian information criterion picks the order. */
    public static Autoregression fit(List<double[]> stretches, int maxOrder) {
        double count = stretches.stream().mapToInt(samples -> samples.length).sum();
        double total = Math.max(
                1e-100,
                stretches.stream()
                                .mapToDouble(samples -> Rows.dot(samples, samples))
                                .sum()
                        / count);
        SplittableRandom random = new SplittableRandom(0);
        List<double[]> forward = stretches.stream()
                .map(samples -> Arrays.stream(samples)
                        .map(value -> value + FLOOR * Math.sqrt(total) * random.nextGaussian())
                        .toArray())
                .toList();
        List<double[]> backward = forward.stream().map(double[]::clone).toList();
        List<double[]> filters = new ArrayList<>(List.of(new double[] {1 / Math.sqrt(total)}));
        double[] weights = {1};
        double variance = total;
        double bestScore = 0;
        int best = 0;
        for (int order = 1; order <= maxOrder && order < count / 20; order++) {
            double reflection = advance(forward, backward, order);
            double[] before = Arrays.copyOf(weights, order + 1);
            weights = IntStream.range(0, before.length)
                    .mapToDouble(j -> before[j] + reflection * before[before.length - 1 - j])
                    .toArray();
            variance *= 1 - reflection * reflection;
            double[] filter = weights.clone();
            Rows.scale(filter, 1 / Math.sqrt(variance));
            filters.add(filter);
            double score = count * Math.log(variance / total) + order * Math.log(count);
            best = score < bestScore ? order : best;
            bestScore = Math.min(score, bestScore);
        }
        return new Autoregression(filters.subList(0, best + 1));
    }

    /** Raises the forward and backward prediction errors to the next order, and returns its reflection coefficient. */
    private static double advance(List<double[]> forward, List<double[]> backward, int order) {
        double cross = 0;
        double squares = 0;
        for (int s = 0; s < forward.size(); s++) {
            double[] f = forward.get(s);
            double[] b = backward.get(s);
            for (int k = order; k < f.length; k++) {
                cross += f[k] * b[k - order];
                squares += f[k] * f[k] + b[k - order] * b[k - order];
            }
        }
        double reflection = squares > 0 ? -2 * cross / squares : 0;
        for (int s = 0; s < forward.size(); s++) {
            double[] f = forward.get(s);
            double[] b = backward.get(s);
            for (int k = order; k < f.length; k++) {
                double old = f[k];
                f[k] += reflection * b[k - order];
                b[k - order] += reflection * old;
            }
        }
        return reflection;
    }

    public int order() {
        return filters.length - 1;
    }

    /** The weights for a sample of a stretch: its own first, then those of the samples before it. The first few have fewer. */
    public double[] weights(int sample) {
        return filters[Math.min(sample, order())].clone();
    }

    /** The root of the spectral density at a frequency in cycles a sample, scaled so that white noise gives its sigma. */
    public double amplitude(double frequency) {
        double[] filter = filters[order()];
        return 1
                / Math.hypot(
                        IntStream.range(0, filter.length)
                                .mapToDouble(j -> filter[j] * Math.cos(2 * Math.PI * frequency * j))
                                .sum(),
                        IntStream.range(0, filter.length)
                                .mapToDouble(j -> filter[j] * Math.sin(2 * Math.PI * frequency * j))
                                .sum());
    }

    public double[] whiten(double[] stretch) {
        double[] result = new double[stretch.length];
        Arrays.setAll(result, k -> innovation(stretch, 0, k));
        return result;
    }

    /** What is new in sample k, in sigmas, given the samples from {@code start} on. */
    public double innovation(double[] samples, int start, int k) {
        double[] filter = filters[Math.min(k - start, order())];
        double sum = 0;
        for (int j = 0; j < filter.length; j++) {
            sum += filter[j] * samples[k - j];
        }
        return sum;
    }

    /** The sigma of a sample that follows many others. */
    public double innovationSigma() {
        return 1 / filters[order()][0];
    }

    /** The transpose of {@link #whiten}. */
    public double[] whitenTransposed(double[] stretch) {
        double[] result = new double[stretch.length];
        for (int k = 0; k < stretch.length; k++) {
            double[] filter = filters[Math.min(k, order())];
            for (int j = 0; j < filter.length; j++) {
                result[k - j] += filter[j] * stretch[k];
            }
        }
        return result;
    }
}
