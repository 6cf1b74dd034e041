package org.oblate.orbit.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.oblate.core.numerics.Rows;
import org.oblate.core.numerics.Stencil;

/**
 * The Earth's orientation from samples a quarter of an hour apart. The components of its quaternion are waves of two
 * days, which eight points follow to rounding. An instance is a buffer for one thread.
 */
final class SampledRotation implements DoubleFunction<Rotation> {
    private static final double STEP_SECONDS = 900;
    private static final double[] NODES = {-3, -2, -1, 0, 1, 2, 3, 4};

    private final DoubleFunction<Rotation> exact;
    private final Map<Long, Rotation> samples = new HashMap<>();
    /** By component, the samples around the current step, with signs that agree. */
    private final double[][] window = new double[4][NODES.length];

    private long current = Long.MIN_VALUE;

    SampledRotation(DoubleFunction<Rotation> exact) {
        this.exact = exact;
    }

    @Override
    public Rotation apply(double second) {
        long step = (long) Math.floor(second / STEP_SECONDS);
        if (step != current) {
            moveTo(step);
        }
        double[] weights = Stencil.value(NODES, 0, NODES.length, (second - step * STEP_SECONDS) / STEP_SECONDS);
        return new Rotation(
                Rows.dot(weights, window[0]),
                Rows.dot(weights, window[1]),
                Rows.dot(weights, window[2]),
                Rows.dot(weights, window[3]),
                true);
    }

    private void moveTo(long step) {
        current = step;
        double[] last = new double[4];
        for (int j = 0; j < NODES.length; j++) {
            Rotation sample = samples.computeIfAbsent(step + (long) NODES[j], node -> exact.apply(node * STEP_SECONDS));
            double[] quaternion = {sample.getQ0(), sample.getQ1(), sample.getQ2(), sample.getQ3()};
            Rows.scale(quaternion, Rows.dot(quaternion, last) < 0 ? -1 : 1);
            for (int i = 0; i < 4; i++) {
                window[i][j] = quaternion[i];
            }
            last = quaternion;
        }
    }
}
