package org.oblate.orbit.gradients;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.numerics.Medians;
import org.oblate.core.numerics.Stencil;

/** Finds the samples that would spoil a drift or a noise filter, without needing either. */
final class Spikes {
    /** In 1/s². Less is no error, whatever the noise: it may be signal above the estimated degree. */
    static final double SMALLEST = 1e-12;

    /** In median deviations. */
    private static final double LIMIT = 100;

    private static final int NEIGHBOURS = 5;

    private Spikes() {}

    /** Marks them, and returns the stretch with plausible values in their place. */
    static Stretch replaced(Stretch stretch, BitSet marks) {
        return stretch.with(Stream.of(stretch.values)
                .map(values -> values.length < NEIGHBOURS ? values : withoutSpikes(withoutBursts(values, marks), marks))
                .toArray(double[][]::new));
    }

    /** Runs of any length, such as of a fill value, far from a line through the rest. */
    private static double[] withoutBursts(double[] values, BitSet marks) {
        int half = values.length / 2;
        double slope = Medians.of(IntStream.range(0, half).mapToDouble(k -> (values[k + half] - values[k]) / half));
        double level = Medians.of(IntStream.range(0, values.length).mapToDouble(k -> values[k] - slope * k));
        double limit = Math.max(
                SMALLEST,
                LIMIT
                        * Medians.of(IntStream.range(0, values.length)
                                .mapToDouble(k -> Math.abs(values[k] - level - slope * k))));
        double[] cleaned = values.clone();
        for (int k = 0; k < values.length; k++) {
            if (Math.abs(values[k] - level - slope * k) > limit) {
                cleaned[k] = k == 0 ? level : cleaned[k - 1];
                marks.set(k);
            }
        }
        return cleaned;
    }

    /** One or two samples far from their neighbours. */
    private static double[] withoutSpikes(double[] values, BitSet marks) {
        double limit = Math.max(
                SMALLEST,
                LIMIT
                        * Medians.of(IntStream.range(1, values.length)
                                .mapToDouble(k -> Math.abs(values[k] - values[k - 1]))));
        double[] cleaned = values.clone();
        for (int k = 0; k < values.length; k++) {
            if (Math.max(
                            Math.abs(values[k] - values[Math.max(0, k - 1)]),
                            Math.abs(values[k] - values[Math.min(values.length - 1, k + 1)]))
                    > limit) {
                int first = Stencil.firstSample(k, NEIGHBOURS, values.length);
                double median = Medians.of(Arrays.stream(values, first, first + NEIGHBOURS));
                if (Math.abs(values[k] - median) > limit) {
                    cleaned[k] = median;
                    marks.set(k);
                }
            }
        }
        return cleaned;
    }
}
