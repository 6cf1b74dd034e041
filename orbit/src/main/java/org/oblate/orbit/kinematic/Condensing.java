package org.oblate.orbit.kinematic;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * How an arc's rows are best condensed.
 *
 * @param bandwidth of the partials along the arc, in rad/s
 * @param chunkEpochs how many epochs are condensed at a time
 */
record Condensing(double bandwidth, int chunkEpochs) {
    private static final int[] CHUNKS = {60, 90, 135, 180, 270, 360, 540};

    /** Cycles a revolution beyond the degree: one for the gradient, the rest for the sidebands of a changing radius. */
    private static final int SPARE_CYCLES = 3;

    /** Rough costs in nanoseconds, which only steer the choice: filtering a column for an epoch, and a BLAS flop. */
    private static final double FILTER_COST = 25;

    private static final double FLOP_COST = 0.025;

    /** Empty where the plain rows are cheaper, as for few parameters or coarse sampling. */
    static Optional<Condensing> plan(Arc arc, Design design, int stateSize) {
        double rate = 0;
        for (int k = 0; k < arc.size(); k++) {
            Vector3D velocity = arc.track.velocity(k);
            double climb = Math.abs(velocity.dotProduct(arc.track.position(k).normalize()));
            rate = Math.max(
                    rate,
                    (velocity.getNorm() + 2 * climb) / arc.track.position(k).getNorm());
        }
        // Over a point of the ground track, the Earth's turning is across a polar orbit and against a retrograde one.
        double turning = Constants.IERS2010_EARTH_ANGULAR_VELOCITY * (0.5 - Math.min(0, arc.axes[0][8]) / 2);
        double bandwidth = (design.maxDegree() + SPARE_CYCLES) * (rate + turning);
        double sampling = (arc.seconds[arc.size() - 1] - arc.seconds[0]) / (arc.size() - 1);
        double columns = design.rowLength();
        double lowest = 0.8 * (FILTER_COST * columns + 3 * FLOP_COST * columns * columns);
        Optional<Condensing> best = Optional.empty();
        for (int epochs : CHUNKS) {
            double rows = 3 * BandInterpolation.expectedNodes((epochs + Arc.POINTS) * sampling, bandwidth)
                    + stateSize
                    + design.localCount();
            double cost =
                    FILTER_COST * rows + FLOP_COST * (6 * rows * rows + rows * columns * (columns + 4 * rows) / epochs);
            if (cost < lowest) {
                lowest = cost;
                best = Optional.of(new Condensing(bandwidth, epochs));
            }
        }
        return best;
    }
}
