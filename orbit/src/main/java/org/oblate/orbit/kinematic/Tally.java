package org.oblate.orbit.kinematic;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Counts epochs by what became of them. */
final class Tally {
    private final Map<String, Double> counts = new ConcurrentSkipListMap<>();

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
