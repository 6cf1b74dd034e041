package org.oblate.geocenter.ranges;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Counts what is left out, by reason, and keeps what the user should be told. Serves one thread. */
public final class Rejections {
    private final Map<String, Long> points = new TreeMap<>();
    private final Map<String, Long> passes = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Counts a whole pass with its points. */
    public void pass(String reason, int count) {
        passes.merge(reason, 1L, Long::sum);
        points(reason, count);
    }

    /** Counts passes whose points are counted apart. */
    public void passes(String reason, long count) {
        passes.merge(reason, count, Long::sum);
    }

    public void points(String reason, long count) {
        if (count > 0) {
            points.merge(reason, count, Long::sum);
        }
    }

    public void note(String text) {
        notes.add(text);
    }

    public void add(Rejections other) {
        other.points.forEach(this::points);
        other.passes.forEach(this::passes);
        notes.addAll(other.notes);
    }

    public Map<String, Long> points() {
        return Collections.unmodifiableMap(points);
    }

    public Map<String, Long> passes() {
        return Collections.unmodifiableMap(passes);
    }

    public long pointCount() {
        return points.values().stream().mapToLong(Long::longValue).sum();
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
