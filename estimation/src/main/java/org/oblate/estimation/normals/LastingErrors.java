package org.oblate.estimation.normals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.oblate.core.numerics.Rows;
import org.oblate.core.time.DaySpan;

/**
 * Errors that outlast one set of normal equations, such as a station's wrong height. Each cause is the change of the
 * right side that one sigma of it would make. Causes of one name are the same error wherever they appear, so they do
 * not shrink when equations are added. They widen a solution's covariance, and leave its values alone. Immutable.
 */
public final class LastingErrors {
    public static final LastingErrors NONE = new LastingErrors(Map.of());

    /** The subject under which a result's models say which lasting errors its sigmas hold. */
    public static final String SUBJECT = "lasting_errors";

    /** A seasonal error is new after twice this. */
    private static final double SEASON_DAYS = 60;

    private final SortedMap<String, double[]> causes = new TreeMap<>();

    /** Copies the vectors. */
    public LastingErrors(Map<String, double[]> causes) {
        causes.forEach((name, vector) -> this.causes.put(name, vector.clone()));
    }

    /** How long an error keeps its value. */
    public enum Life {
        /** For some weeks, as long as the Sun's angle to an orbit, or the load on a station. */
        SEASON,
        PERMANENT;

        /** The causes that stand for such an error within a span, with weights whose squares add up to 1. */
        public Map<String, Double> causes(String name, DaySpan span) {
            if (this == PERMANENT) {
                return Map.of(name, 1.0);
            }
            double seasons = span.middleMjd() / SEASON_DAYS;
            long before = (long) Math.floor(seasons);
            double angle = Math.PI / 2 * (seasons - before);
            return Map.of(name + "@" + before, Math.cos(angle), name + "@" + (before + 1), Math.sin(angle));
        }
    }

    public boolean isEmpty() {
        return causes.isEmpty();
    }

    /** In alphabetical order. */
    public List<String> names() {
        return List.copyOf(causes.keySet());
    }

    /** A copy of one cause's vector. */
    public double[] of(String name) {
        return Objects.requireNonNull(causes.get(name), name).clone();
    }

    /** These and the others. Causes of one name add up. */
    public LastingErrors plus(LastingErrors others) {
        LastingErrors sum = new LastingErrors(causes);
        others.causes.forEach((name, vector) ->
                Rows.add(sum.causes.computeIfAbsent(name, unused -> new double[vector.length]), 1, vector));
        return sum;
    }

    /** With a linear map applied to each vector. */
    public LastingErrors map(UnaryOperator<double[]> linear) {
        LastingErrors mapped = new LastingErrors(Map.of());
        causes.forEach((name, vector) -> mapped.causes.put(name, linear.apply(vector.clone())));
        return mapped;
    }

    void requireLength(int length) {
        if (causes.values().stream().anyMatch(vector -> vector.length != length)) {
            throw new IllegalArgumentException("expected lasting errors of length " + length);
        }
    }
}
