package org.oblate.orbit.gradients;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.oblate.core.numerics.Stencil;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.forces.Track;
import org.oblate.orbit.reference.OrbitFrame;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.time.TimeScales;

/** An orbit's Earth-fixed position at any GPS second of one day. */
final class DayOrbit {
    private static final int POINTS = 8;

    /** In s. Over longer steps, the polynomial misses by more than centimetres. */
    private static final double MAX_STEP = 121;

    private final double[] seconds;
    private final Vector3D[] positions;
    private final OrbitFrame frame;

    DayOrbit(OrbitArchive orbit, LocalDate day, Supplier<TimeScales> scales) {
        NavigableMap<Double, Vector3D> epochs = new TreeMap<>();
        for (int shift = -1; shift <= 1; shift++) {
            LocalDate other = day.plusDays(shift);
            double start = orbit.timeSystem() == TimeSystem.GPS
                    ? 86_400.0 * shift
                    : orbit.timeSystem()
                            .startOf(other, scales.get())
                            .durationFrom(TimeSystem.GPS.startOf(day, scales.get()));
            if (orbit.days().contains(other)) {
                orbit.day(other)
                        .epochs()
                        .forEach(epoch -> epochs.put(start + epoch.time().second(), epoch.position()));
            }
        }
        seconds = epochs.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        positions = epochs.values().toArray(Vector3D[]::new);
        frame = orbit.frame();
    }

    /** Null in a gap. */
    @Nullable
    Vector3D at(double second, Supplier<Rotation> toCelestial) {
        int found = Arrays.binarySearch(seconds, second);
        int next = found >= 0 ? found : -found - 1;
        int first = Stencil.firstSample(next, POINTS, seconds.length);
        boolean covered = found >= 0
                || (next > 0
                        && next < seconds.length
                        && seconds.length >= POINTS
                        && IntStream.range(first + 1, first + POINTS)
                                .allMatch(i -> seconds[i] - seconds[i - 1] <= MAX_STEP));
        if (!covered) {
            return null;
        }
        Vector3D position = found >= 0
                ? positions[found]
                : Track.combine(Stencil.value(seconds, first, POINTS, second), positions, first);
        return frame == OrbitFrame.ITRF ? position : toCelestial.get().applyInverseTo(position);
    }
}
