package org.oblate.orbit.kinematic;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;

/** Counts epochs by what became of them. */
final class Tally {
    private final Map<String, Double> counts = new ConcurrentSkipListMap<>();

    private final SortedSet<String> warnings = new ConcurrentSkipListSet<>();

    void warn(String text) {
        warnings.add(text);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void add(String name, double count) {
        counts.merge(name, count, Double::sum);
    }

    void reject(String reason, long count) {
        add("rejected_" + reason, (double) count);
    }

    Map<String, Double> counts() {
        return new TreeMap<>(counts);
    }
}
