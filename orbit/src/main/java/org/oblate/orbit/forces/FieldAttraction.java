package org.oblate.orbit.forces;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.HarmonicAttraction;
import org.orekit.utils.Constants;

/** The attraction of a field, in the celestial frame. An instance is a buffer for one thread. */
public final class FieldAttraction {
    private final double[] constant;
    private final double[] current;
    private final HarmonicAttraction harmonics;
    private final double radius;
    private final double[] xyz = new double[3];

    public FieldAttraction(GravityField field) {
        this.constant = field.values();
        this.current = field.values();
        this.harmonics = new HarmonicAttraction(field.conventions(), field.maxDegree());
        this.radius = field.conventions().radius();
    }

    /**
     * The apparent force per unit of C̄11 along x, or of S̄11 along y. Degree 1 puts the centre of mass at
     * d = √3 R (C̄11, S̄11, C̄10). The frame's origin then circles that centre once a day, which adds ω × (ω × d).
     */
    public static double originAcceleration(double radius) {
        return -Math.sqrt(3)
                * radius
                * Constants.IERS2010_EARTH_ANGULAR_VELOCITY
                * Constants.IERS2010_EARTH_ANGULAR_VELOCITY;
    }

    /** Replaces any earlier variation by this one, which must not exceed the field's degree. */
    void vary(double[] variation) {
        for (int i = 0; i < variation.length; i++) {
            current[i] = constant[i] + variation[i];
        }
    }

    /** The acceleration in m/s² at a celestial position. */
    public Vector3D at(Vector3D position, Rotation toCelestial) {
        Vector3D fixed = toCelestial.applyInverseTo(position);
        harmonics.moveTo(fixed.getX(), fixed.getY(), fixed.getZ());
        harmonics.acceleration(current, xyz);
        if (current.length > 1) {
            xyz[0] += originAcceleration(radius) * current[Coefficient.c(1, 1).index()];
            xyz[1] += originAcceleration(radius) * current[Coefficient.s(1, 1).index()];
        }
        return toCelestial.applyTo(new Vector3D(xyz));
    }
}
