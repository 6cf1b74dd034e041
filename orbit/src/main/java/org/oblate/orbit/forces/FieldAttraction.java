package org.oblate.orbit.forces;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.BatchAttraction;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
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

    /** For each set of coefficients, all to one degree, the acceleration in m/s² at each epoch of a track. */
    public static Vector3D[][] along(Track track, Conventions conventions, List<double[]> fields) {
        double[][] points = new double[track.size()][];
        Arrays.setAll(points, k -> track.earthFixedPosition(k).toArray());
        double[][][] fixed = BatchAttraction.at(conventions, fields, points);
        Vector3D[][] celestial = new Vector3D[fields.size()][track.size()];
        for (int f = 0; f < celestial.length; f++) {
            for (int k = 0; k < track.size(); k++) {
                celestial[f][k] = celestial(fixed[f][k], fields.get(f), conventions.radius(), track.toCelestial(k));
            }
        }
        return celestial;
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
        return celestial(xyz, current, radius, toCelestial);
    }

    private static Vector3D celestial(double[] fixed, double[] field, double radius, Rotation toCelestial) {
        if (field.length > 1) {
            fixed[0] += originAcceleration(radius) * field[Coefficient.c(1, 1).index()];
            fixed[1] += originAcceleration(radius) * field[Coefficient.s(1, 1).index()];
        }
        return toCelestial.applyTo(new Vector3D(fixed));
    }
}
