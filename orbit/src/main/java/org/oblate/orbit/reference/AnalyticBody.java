package org.oblate.orbit.reference;

import java.util.function.DoubleFunction;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;

/** Sun or Moon from a few terms of their series in ecliptic coordinates: good to about 0.1° and 0.5°. */
final class AnalyticBody implements CelestialBody {
    private static final double OBLIQUITY = Math.toRadians(23.43929111);

    /** Degrees a century, to refer longitudes of date to the equinox of J2000. */
    private static final double PRECESSION = 1.3972;

    private final String name;
    private final double gm;
    private final AbsoluteDate j2000;
    private final Frame celestial;
    private final DoubleFunction<Vector3D> positionByCentury;

    private AnalyticBody(
            String name, double gm, TimeScales scales, Frame celestial, DoubleFunction<Vector3D> positionByCentury) {
        this.name = name;
        this.gm = gm;
        this.j2000 = scales.getJ2000Epoch();
        this.celestial = celestial;
        this.positionByCentury = positionByCentury;
    }

    static AnalyticBody sun(TimeScales scales, Frame celestial) {
        return new AnalyticBody("Sun", Constants.JPL_SSD_SUN_GM, scales, celestial, t -> {
            double anomaly = angle(357.5256, 35999.049, t);
            double longitude = 282.94
                    + 0.32 * t
                    + Math.toDegrees(anomaly)
                    + 1.9144 * Math.sin(anomaly)
                    + 0.02 * Math.sin(2 * anomaly);
            return fromEcliptic(longitude, 0, 149.619e9 - 2.499e9 * Math.cos(anomaly));
        });
    }

    static AnalyticBody moon(TimeScales scales, Frame celestial) {
        return new AnalyticBody("Moon", Constants.JPL_SSD_MOON_GM, scales, celestial, t -> {
            double l = angle(134.96292, 477198.86753, t);
            double solar = angle(357.52543, 35999.04944, t);
            double f = angle(93.27283, 483202.01873, t);
            double d = angle(297.85027, 445267.11135, t);
            double inequality = 6.289 * Math.sin(l)
                    - 1.274 * Math.sin(l - 2 * d)
                    + 0.658 * Math.sin(2 * d)
                    + 0.214 * Math.sin(2 * l)
                    - 0.186 * Math.sin(solar)
                    - 0.114 * Math.sin(2 * f);
            double latitude = 5.144 * Math.sin(f + Math.toRadians(inequality)) - 0.146 * Math.sin(f - 2 * d);
            double distance =
                    385_000e3 - 20_905e3 * Math.cos(l) - 3_699e3 * Math.cos(2 * d - l) - 2_956e3 * Math.cos(2 * d);
            return fromEcliptic(218.31617 + (481267.88088 - PRECESSION) * t + inequality, latitude, distance);
        });
    }

    private static double angle(double degreesAtJ2000, double degreesPerCentury, double centuries) {
        return Math.toRadians(degreesAtJ2000 + degreesPerCentury * centuries);
    }

    private static Vector3D fromEcliptic(double longitudeDegrees, double latitudeDegrees, double distance) {
        Vector3D v = new Vector3D(Math.toRadians(longitudeDegrees), Math.toRadians(latitudeDegrees))
                .scalarMultiply(distance);
        double cos = Math.cos(OBLIQUITY);
        double sin = Math.sin(OBLIQUITY);
        return new Vector3D(v.getX(), cos * v.getY() - sin * v.getZ(), sin * v.getY() + cos * v.getZ());
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        Vector3D position = positionByCentury.apply(date.durationFrom(j2000) / Constants.JULIAN_CENTURY);
        return celestial.getStaticTransformTo(frame, date).transformPosition(position);
    }

    /** Carries no time derivatives: the body is taken to be at rest. */
    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
    }

    @Override
    public Frame getInertiallyOrientedFrame() {
        throw new UnsupportedOperationException("the analytic " + name + " is a point mass, without frames");
    }

    @Override
    public Frame getBodyOrientedFrame() {
        return getInertiallyOrientedFrame();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public double getGM() {
        return gm;
    }
}
