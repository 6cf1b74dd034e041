package org.oblate.orbit.files;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.numerics.Rows;

/** An instrument's samples by second of the orbit's day. */
public final class DaySamples {
    /** Gaps up to this long are interpolated. */
    private static final double MAX_STEP_SECONDS = 61;

    private final NavigableMap<Double, double[]> samples;
    private final double offset;

    /** {@code offset} is the GPS second at which the orbit's day starts. */
    public DaySamples(InstrumentArchive archive, LocalDate day, double offset) {
        this.samples = archive.around(day);
        this.offset = offset;
    }

    /** Whether the samples leave no long gap between two times. */
    public boolean cover(double from, double to) {
        double last = from + offset - MAX_STEP_SECONDS / 2;
        Double before = samples.floorKey(from + offset);
        last = before == null ? last : Math.max(last, before);
        boolean any = before != null && before >= from + offset - MAX_STEP_SECONDS / 2;
        for (double time : samples.tailMap(from + offset, false).keySet()) {
            if (time - last > MAX_STEP_SECONDS || last >= to + offset) {
                break;
            }
            last = time;
            any = true;
        }
        return any && last >= to + offset - MAX_STEP_SECONDS / 2;
    }

    /** Whether a sample lies at this time, or two lie around it at most {@code step} seconds apart. */
    public boolean surround(double second, double step) {
        Double before = samples.floorKey(second + offset + 1e-4);
        Double after = samples.ceilingKey(second + offset - 1e-4);
        return before != null && after != null && after - before <= step;
    }

    /** The two samples around a time and the share of the later; the nearest alone at the ends of the data. */
    private double[] interpolate(double time, boolean quaternion) {
        Map.Entry<Double, double[]> before = samples.floorEntry(time);
        Map.Entry<Double, double[]> after = samples.ceilingEntry(time);
        if (before == null || after == null || before.equals(after)) {
            return Objects.requireNonNull(before == null ? after : before).getValue();
        }
        double share = (time - before.getKey()) / (after.getKey() - before.getKey());
        double[] value = before.getValue().clone();
        // A quaternion and its negative are the same turn.
        double sign = quaternion && Rows.dot(value, after.getValue()) < 0 ? -1 : 1;
        Rows.scale(value, 1 - share);
        Rows.add(value, sign * share, after.getValue());
        return value;
    }

    /** Applied to a vector in the satellite's frame, gives the celestial one. */
    public Rotation attitude(double second) {
        double[] q = interpolate(second + offset, true);
        // Hipparchus counts the angle the other way.
        return new Rotation(-q[0], q[1], q[2], q[3], true);
    }

    /** The mean under a triangle of this half width, so that a thruster's short pulse keeps its whole impulse. */
    public Vector3D mean(double second, double halfWidth) {
        double centre = second + offset;
        double[] sum = new double[3];
        double weights = 0;
        NavigableMap<Double, double[]> window = samples.subMap(centre - halfWidth, false, centre + halfWidth, false);
        if (window.size() < 3) {
            return new Vector3D(interpolate(centre, false));
        }
        for (Map.Entry<Double, double[]> sample : window.entrySet()) {
            double weight = halfWidth - Math.abs(sample.getKey() - centre);
            Rows.add(sum, weight, sample.getValue());
            weights += weight;
        }
        return new Vector3D(sum).scalarMultiply(1 / weights);
    }
}
