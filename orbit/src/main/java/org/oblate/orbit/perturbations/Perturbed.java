package org.oblate.orbit.perturbations;

/** What is perturbed: six elements that stay defined for circular and equatorial orbits, and the position. */
public enum Perturbed {
    /** δa in m. */
    AXIS,
    /** δe. */
    ECCENTRICITY,
    /** δi in radians. */
    INCLINATION,
    /** sin i δΩ. */
    SCALED_NODE,
    /** e (δω + cos i δΩ). */
    SCALED_PERIGEE,
    /** δM + δω + cos i δΩ. */
    LONGITUDE,
    /** In m. */
    RADIAL,
    /** In m: in the plane, at right angles to the radius. */
    ALONG,
    /** In m: along the angular momentum. */
    CROSS;

    /** The displacement in m that a change of 1 stands for. */
    double metres(MeanOrbit orbit) {
        return this == AXIS || compareTo(RADIAL) >= 0 ? 1 : orbit.a();
    }

    /** Whether a potential in cos ψ perturbs this as sin ψ. */
    boolean inQuadrature() {
        return this != AXIS && this != ECCENTRICITY && this != INCLINATION && this != RADIAL;
    }
}
