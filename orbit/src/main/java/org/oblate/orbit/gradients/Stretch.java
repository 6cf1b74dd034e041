package org.oblate.orbit.gradients;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Epochs of one day that a noise filter runs through without a break, and that share a bias. */
final class Stretch {
    /** An epoch's numbers: its second of the day, its Earth-fixed position, and its three axes in that frame. */
    static final int GEOMETRY = 13;

    /**
     * Up to this many missing epochs are bridged by repeating the one before, position and all. Its equation stays true, and
     * the filter keeps its memory of the slow noise.
     */
    static final int MAX_BRIDGED = 3;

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

    /** The epochs at these indices, which may repeat. */
    Stretch select(List<Integer> epochs) {
        double[] chosen = new double[GEOMETRY * epochs.size()];
        IntStream.range(0, epochs.size())
                .forEach(i -> System.arraycopy(geometry, GEOMETRY * epochs.get(i), chosen, GEOMETRY * i, GEOMETRY));
        return new Stretch(
                day,
                chosen,
                Stream.of(values)
                        .map(each -> epochs.stream().mapToDouble(k -> each[k]).toArray())
                        .toArray(double[][]::new));
    }

    boolean isRepeat(int k) {
        return k > 0 && second(k) == second(k - 1);
    }

    /** Evenly spaced parts: short gaps are bridged, and any other step cuts. */
    List<Stretch> evenParts(double step) {
        List<Stretch> parts = new ArrayList<>();
        List<Integer> epochs = new ArrayList<>(List.of(0));
        for (int k = 1; k < size(); k++) {
            double steps = (second(k) - second(k - 1)) / step;
            if (steps > 0.5 && steps < MAX_BRIDGED + 1.5 && Math.abs(steps - Math.rint(steps)) <= 0.05) {
                epochs.addAll(Collections.nCopies((int) Math.rint(steps) - 1, k - 1));
            } else {
                parts.add(select(epochs));
                epochs.clear();
            }
            epochs.add(k);
        }
        parts.add(select(epochs));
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
