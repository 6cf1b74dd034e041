package org.oblate.orbit.simulation;

/** Typical orbits of the gravity missions, as osculating elements at the ascending node. */
public enum Mission {
    CHAMP(400e3, 87.3, 0.002, 0),
    GRACE(475e3, 89.0, 0.001, 60),
    GOCE(260e3, 96.7, 0.001, 120),
    SWARM(450e3, 87.35, 0.001, 150);

    final double altitude;
    final double inclinationDegrees;
    final double eccentricity;

    /** Arbitrary, to give each mission its own plane. */
    final double nodeDegrees;

    Mission(double altitude, double inclinationDegrees, double eccentricity, double nodeDegrees) {
        this.nodeDegrees = nodeDegrees;
        this.altitude = altitude;
        this.inclinationDegrees = inclinationDegrees;
        this.eccentricity = eccentricity;
    }

    /** The semi-major axis less the Earth's radius, in m. */
    public double altitude() {
        return altitude;
    }

    /** In radians. */
    public double inclination() {
        return Math.toRadians(inclinationDegrees);
    }

    public double eccentricity() {
        return eccentricity;
    }
}
