package org.oblate.orbit.gradients;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Epochs of one day that a noise filter runs through without a break, and that share a bias. */
final class Stretch {
    /** An epoch's numbers: its second of the day, its Earth-fixed position, and its three axes in that frame. */
    static final int GEOMETRY = 13;

    final LocalDate day;
    private final double[] geometry;

    /** For each component in use, at each epoch, in 1/s². */
    final double[][] values;

    Stretch(LocalDate day, double[] geometry, double[][] values) {
        this.day = day;
        this.geometry = geometry;
        this.values = values;
    }

    int size() {
        return geometry.length / GEOMETRY;
    }

    double second(int k) {
        return geometry[GEOMETRY * k];
    }

    double coordinate(int k, int i) {
        return geometry[GEOMETRY * k + 1 + i];
    }

    double[] axis(int k, int axis) {
        return Arrays.copyOfRange(geometry, GEOMETRY * k + 4 + 3 * axis, GEOMETRY * k + 7 + 3 * axis);
    }

    Stretch with(double[][] others) {
        return new Stretch(day, geometry, others);
    }

    Stretch slice(int from, int to) {
        return to - from == size()
                ? this
                : new Stretch(
                        day,
                        Arrays.copyOfRange(geometry, GEOMETRY * from, GEOMETRY * to),
                        Stream.of(values)
                                .map(each -> Arrays.copyOfRange(each, from, to))
                                .toArray(double[][]::new));
    }

    /** Cut wherever the step is not the usual one. */
    List<Stretch> evenParts(double step) {
        List<Stretch> parts = new ArrayList<>();
        int start = 0;
        for (int k = 1; k <= size(); k++) {
            if (k == size() || Math.abs(second(k) - second(k - 1) - step) > 0.05 * step) {
                parts.add(slice(start, k));
                start = k;
            }
        }
        return parts;
    }

    /** A constant, and time from −1 to 1: as many of these as are asked for. */
    double[][] drift(int terms) {
        double half = Math.max(1e-3, (second(size() - 1) - second(0)) / 2);
        return IntStream.range(0, terms)
                .mapToObj(power -> IntStream.range(0, size())
                        .mapToDouble(k -> Math.pow((second(k) - second(0)) / half - 1, power))
                        .toArray())
                .toArray(double[][]::new);
    }
}
