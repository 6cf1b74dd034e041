package org.oblate.core.harmonics;

/**
 * What gives a set of 4π-normalised coefficients its meaning.
 *
 * @param gm in m³/s²
 * @param radius reference radius in m
 */
public record Conventions(double gm, double radius, TideSystem tideSystem) {
    /** GM and radius of the IERS conventional model and of most GRACE fields, zero-tide. */
    public static final Conventions STANDARD = new Conventions(3.986004415e14, 6378136.3, TideSystem.ZERO_TIDE);

    public Conventions {
        if (!(gm > 0 && radius > 0)) {
            throw new IllegalArgumentException("GM and radius must be positive, not " + gm + " and " + radius);
        }
    }

    public Conventions withTideSystem(TideSystem system) {
        return new Conventions(gm, radius, system);
    }

    /** The factor that takes a coefficient of this degree to the other GM and radius. */
    public double scaleTo(Conventions other, int degree) {
        return gm / other.gm * Math.pow(radius / other.radius, degree);
    }

    /** The coefficient's value under the other conventions. */
    public double convert(Coefficient coefficient, double value, Conventions other) {
        double offset = coefficient.equals(Coefficient.C20) ? tideSystem.c20OffsetTo(other.tideSystem) : 0;
        return value * scaleTo(other, coefficient.degree()) + offset;
    }

    /** The geocenter's offset in m for each unit of C̄11, S̄11 or C̄10. */
    public double geocenterFactor() {
        return Math.sqrt(3) * radius;
    }
}
