package org.oblate.geocenter.ranges;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;

/**
 * One station's normal points from one pass of a satellite, in order of time.
 *
 * @param satellite the file's name for it
 * @param ilrsId its seven-digit number
 * @param occupation eight digits: monument, laser system, and the count of that system's stays there
 * @param release higher for a corrected version of the same pass
 * @param applied the corrections that are in the ranges already
 */
public record Pass(
        String satellite,
        int ilrsId,
        String occupation,
        int release,
        Set<Correction> applied,
        List<NormalPoint> points) {

    /** What a station may have corrected its ranges for. */
    public enum Correction {
        TROPOSPHERE,
        CENTRE_OF_MASS
    }

    public Pass {
        applied = Set.copyOf(applied);
        points = List.copyOf(points);
    }

    /** The monument's four digits. */
    public String station() {
        return occupation.substring(0, 4);
    }

    public Pass with(List<NormalPoint> others) {
        return new Pass(satellite, ilrsId, occupation, release, applied, others);
    }

    public LocalDateTime start() {
        return points.get(0).time();
    }

    public LocalDateTime end() {
        return points.get(points.size() - 1).time();
    }
}
