package org.oblate.loading.maps;

import org.oblate.core.harmonics.Conventions;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.Place;

/** What a gravity field, or a change of it, can be shown as. */
public enum Quantity {
    /** The potential on the ellipsoid over normal gravity, in m. */
    GEOID("m"),
    /** In the spherical approximation, in mGal. */
    GRAVITY_ANOMALY("mGal"),
    /** The downward pull along the radius, in mGal. */
    GRAVITY_DISTURBANCE("mGal"),
    /** The layer of water on a sphere that would cause the change, in m. */
    WATER_HEIGHT("m");

    private final String unit;

    Quantity(String unit) {
        this.unit = unit;
    }

    public String unit() {
        return unit;
    }

    /** The quantity per unit of a coefficient of this degree, before the harmonic itself. */
    public double factor(int degree, Conventions conventions, Place place, ElasticEarth earth) {
        if (this == WATER_HEIGHT) {
            // In CM, degree 1 of the field is zero whatever the load.
            return Math.abs(earth.stokesFactor(degree)) < 1e-12 ? 0 : conventions.radius() / earth.stokesFactor(degree);
        }
        double potential = conventions.gm() / place.radius() * Math.pow(conventions.radius() / place.radius(), degree);
        return this == GEOID
                ? potential / place.normalGravity()
                : 1e5 * (degree + (this == GRAVITY_ANOMALY ? -1 : 1)) * potential / place.radius();
    }
}
