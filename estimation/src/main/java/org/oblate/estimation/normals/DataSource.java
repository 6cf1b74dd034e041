package org.oblate.estimation.normals;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.oblate.core.time.DaySpan;

/**
 * Observations that went into a set of normal equations.
 *
 * @param technique such as {@code kinematic orbit}
 * @param satellite empty where the input does not name it
 * @param digests one for each indivisible portion of the data; equal digests mean the same observations
 */
public record DataSource(String technique, String satellite, DaySpan span, List<String> digests) {
    public DataSource {
        digests = List.copyOf(digests);
    }

    /** Whether adding both would count observations twice. */
    boolean sharesDataWith(DataSource other) {
        boolean sameSatelliteAndDays = !satellite.isEmpty()
                && satellite.equalsIgnoreCase(other.satellite)
                && technique.equals(other.technique)
                && span.overlaps(other.span);
        return sameSatelliteAndDays
                || (span.overlaps(other.span) && !Collections.disjoint(new HashSet<>(digests), other.digests));
    }
}
