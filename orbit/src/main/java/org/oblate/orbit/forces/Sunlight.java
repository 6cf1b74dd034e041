package org.oblate.orbit.forces;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/** The Sun's light away from the edge of the Earth's shadow. Positions are celestial, in m. */
final class Sunlight {
    /** Orekit's 4.56e-6 N/m² at its reference distance, which it does not make public. */
    private static final double PRESSURE_AT_ONE_METRE = 4.56e-6 * 149_597_870_000.0 * 149_597_870_000.0;

    private Sunlight() {}

    /** The pressure of full sunlight in N/m², in the direction that it pushes. */
    static Vector3D flux(Vector3D position, Vector3D sun) {
        Vector3D away = position.subtract(sun);
        return away.scalarMultiply(PRESSURE_AT_ONE_METRE / (away.getNormSq() * away.getNorm()));
    }

    /** The distance from a cylinder of shadow: negative within it, and infinite on the day side. */
    static double outsideShadow(Vector3D position, Vector3D sun) {
        return position.dotProduct(sun) > 0
                ? Double.POSITIVE_INFINITY
                : position.crossProduct(sun).getNorm() / sun.getNorm() - Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    }
}
