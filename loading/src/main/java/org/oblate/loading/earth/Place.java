package org.oblate.loading.earth;

import org.oblate.core.text.InputException;

/** Geodetic coordinates on GRS80: degrees, and metres of height. */
public record Place(double longitude, double latitude, double height) {
    private static final double AXIS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

    public Place {
        InputException.require(
                Math.abs(latitude) <= 90, "the latitude " + latitude + " is beyond the poles; longitude comes first");
    }

    /** From Earth-fixed coordinates in m. */
    public static Place at(double x, double y, double z) {
        double distance = Math.hypot(x, y);
        double latitude = Math.atan2(z, distance);
        for (int iteration = 0; iteration < 8; iteration++) {
            latitude =
                    Math.atan2(z + ECCENTRICITY_SQUARED * curvature(Math.sin(latitude)) * Math.sin(latitude), distance);
        }
        double sin = Math.sin(latitude);
        return new Place(
                Math.toDegrees(Math.atan2(y, x)),
                Math.toDegrees(latitude),
                distance * Math.cos(latitude) + z * sin - AXIS * AXIS / curvature(sin));
    }

    private static double curvature(double sinLatitude) {
        return AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    }

    private double sin() {
        return Math.sin(Math.toRadians(latitude));
    }

    private double fromAxis() {
        return (curvature(sin()) + height) * Math.cos(Math.toRadians(latitude));
    }

    private double fromEquator() {
        return (curvature(sin()) * (1 - ECCENTRICITY_SQUARED) + height) * sin();
    }

    /** x, y and z in m. */
    public double[] earthFixed() {
        return new double[] {
            fromAxis() * Math.cos(Math.toRadians(longitude)),
            fromAxis() * Math.sin(Math.toRadians(longitude)),
            fromEquator()
        };
    }

    /** Geocentric, in m. */
    public double radius() {
        return Math.hypot(fromAxis(), fromEquator());
    }

    /** Geocentric, in radians. */
    public double colatitude() {
        return Math.atan2(fromAxis(), fromEquator());
    }

    /** In m/s²: Somigliana's formula, falling off with the square of the radius. */
    public double normalGravity() {
        return 9.7803267715
                * (1 + 0.001931851353 * sin() * sin())
                * curvature(sin())
                / AXIS
                * Math.pow((radius() - height) / radius(), 2);
    }
}
