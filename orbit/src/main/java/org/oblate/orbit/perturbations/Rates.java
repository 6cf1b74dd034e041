package org.oblate.orbit.perturbations;

/** Rates of mean elements: angles in rad/s, the eccentricity in 1/s. The anomaly's excludes Kepler's mean motion. */
public record Rates(double node, double perigee, double anomaly, double eccentricity) {
    static final Rates ZERO = new Rates(0, 0, 0, 0);

    /** These rates and a multiple of others. */
    Rates plus(double factor, Rates other) {
        return new Rates(
                node + factor * other.node,
                perigee + factor * other.perigee,
                anomaly + factor * other.anomaly,
                eccentricity + factor * other.eccentricity);
    }
}
