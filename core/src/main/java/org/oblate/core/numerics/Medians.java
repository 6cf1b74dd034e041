package org.oblate.core.numerics;

import java.util.stream.DoubleStream;

/** The median, for scales that outliers must not move. */
public final class Medians {
    /** The standard deviation of normal noise over the median of its size. */
    public static final double TO_SIGMA = 1.4826;

    private Medians() {}

    /** The upper median, or zero of no values. */
    public static double of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
