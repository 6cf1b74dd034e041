package org.oblate.orbit.forces;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.numerics.Stencil;
import org.orekit.time.AbsoluteDate;

/** A satellite's path through the celestial frame at increasing times, with the Earth's orientation at each. */
public final class Track {
    private static final int VELOCITY_POINTS = 9;

    private final AbsoluteDate origin;
    private final double[] seconds;
    private final Vector3D[] positions;
    private final Vector3D[] velocities;
    private final Rotation[] toCelestial;

    /**
     * Takes velocities from a polynomial through the positions.
     *
     * @param seconds since {@code origin}; at least two
     * @param positions celestial, in m
     * @param toCelestial applied to an Earth-fixed vector, gives the celestial one
     */
    public Track(AbsoluteDate origin, double[] seconds, Vector3D[] positions, Rotation[] toCelestial) {
        this.origin = origin;
        this.seconds = seconds.clone();
        this.positions = positions.clone();
        this.toCelestial = toCelestial.clone();
        this.velocities = new Vector3D[seconds.length];
        int points = Math.min(VELOCITY_POINTS, seconds.length);
        for (int k = 0; k < seconds.length; k++) {
            int first = Stencil.firstSample(k, points, seconds.length);
            velocities[k] = combine(Stencil.derivative(seconds, first, points, k, 1), positions, first);
        }
    }

    /** The weighted sum of the vectors from index {@code first}. */
    public static Vector3D combine(double[] weights, Vector3D[] vectors, int first) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int j = 0; j < weights.length; j++) {
            Vector3D vector = vectors[first + j];
            x += weights[j] * vector.getX();
            y += weights[j] * vector.getY();
            z += weights[j] * vector.getZ();
        }
        return new Vector3D(x, y, z);
    }

    public int size() {
        return seconds.length;
    }

    public AbsoluteDate origin() {
        return origin;
    }

    public double second(int k) {
        return seconds[k];
    }

    public AbsoluteDate date(int k) {
        return origin.shiftedBy(seconds[k]);
    }

    public Vector3D position(int k) {
        return positions[k];
    }

    public Vector3D velocity(int k) {
        return velocities[k];
    }

    public Rotation toCelestial(int k) {
        return toCelestial[k];
    }

    public Vector3D earthFixedPosition(int k) {
        return toCelestial[k].applyInverseTo(positions[k]);
    }
}
