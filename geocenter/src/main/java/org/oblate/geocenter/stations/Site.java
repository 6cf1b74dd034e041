package org.oblate.geocenter.stations;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.utils.Constants;

/**
 * A monument at one time.
 *
 * @param code its four digits
 * @param point the letter that tells monuments of one code apart
 * @param solution counts the breaks in its history
 * @param domes its nine-character number in the ITRF; may be empty
 * @param position Earth-fixed and tide-free, in m
 */
public record Site(String code, String point, String solution, String domes, Vector3D position) {
    private static final OneAxisEllipsoid ELLIPSOID = new OneAxisEllipsoid(
            Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, Frame.getRoot());

    /** A monument at geodetic coordinates, as point A and solution 1. */
    public static Site at(String code, GeodeticPoint place) {
        return new Site(code, "A", "1", "", ELLIPSOID.transform(place));
    }

    public GeodeticPoint geodetic() {
        return ELLIPSOID.transform(position, Frame.getRoot(), null);
    }

    /** The Earth-fixed vector with these components here. */
    Vector3D fromLocal(double east, double north, double up) {
        GeodeticPoint place = geodetic();
        return new Vector3D(east, place.getEast(), north, place.getNorth(), up, place.getZenith());
    }

    /** East, north and up of an Earth-fixed vector. */
    public Vector3D toLocal(Vector3D vector) {
        GeodeticPoint place = geodetic();
        return new Vector3D(
                vector.dotProduct(place.getEast()),
                vector.dotProduct(place.getNorth()),
                vector.dotProduct(place.getZenith()));
    }

    Site movedBy(Vector3D shift) {
        return new Site(code, point, solution, domes, position.add(shift));
    }

    /** Its line in a SINEX SITE/ID block. */
    public String sinexLine() {
        GeodeticPoint place = geodetic();
        return String.format(
                Locale.ROOT,
                " %4s %2s %-9s L %-22s %s %s %7.1f",
                code,
                point,
                domes.isEmpty() ? "---------" : domes,
                code,
                sexagesimal((Math.toDegrees(place.getLongitude()) + 360) % 360),
                sexagesimal(Math.toDegrees(place.getLatitude())),
                place.getAltitude());
    }

    private static String sexagesimal(double degrees) {
        long tenths = Math.round(Math.abs(degrees) * 36_000);
        return String.format(
                Locale.ROOT,
                "%3s %2d %4.1f",
                (degrees < 0 ? "-" : "") + tenths / 36_000,
                tenths / 600 % 60,
                tenths % 600 / 10.0);
    }
}
