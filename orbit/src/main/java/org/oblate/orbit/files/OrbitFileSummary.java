package org.oblate.orbit.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What reading an orbit file found.
 *
 * @param epochs the usable epochs
 * @param rejected the other epochs, counted by reason
 */
public record OrbitFileSummary(
        Path file,
        OrbitHeader header,
        TimeTag first,
        TimeTag last,
        long epochs,
        long epochsWithCovariance,
        Map<String, Long> rejected) {
    public OrbitFileSummary {
        rejected = Collections.unmodifiableMap(new TreeMap<>(rejected));
    }
}
