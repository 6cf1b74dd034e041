package org.oblate.orbit.perturbations;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.text.InputException;
import org.oblate.orbit.simulation.Mission;

/**
 * The size, shape and tilt of an orbit, averaged over its short-period changes.
 *
 * @param a the semi-major axis in m
 * @param i the inclination to the equator of date, in radians
 */
public record MeanOrbit(double a, double e, double i) {
    private static final double RADIUS = Conventions.STANDARD.radius();

    public MeanOrbit {
        InputException.require(
                e >= 0 && e <= EccentricityFunctions.MAX_ECCENTRICITY,
                "the eccentricity must be from 0 to 0.9, not " + e);
        InputException.require(
                i >= 0 && i <= Math.PI, "the inclination must be from 0 to 180 degrees, not " + Math.toDegrees(i));
        InputException.require(
                a * (1 - e) > RADIUS,
                "a semi-major axis of " + a / 1000
                        + " km puts the perigee inside the Earth; it counts from the centre");
        InputException.require(a < 4e8, "a semi-major axis of " + a / 1000 + " km lies beyond the Moon");
    }

    public static MeanOrbit ofKilometresAndDegrees(double a, double e, double i) {
        return new MeanOrbit(1000 * a, e, Math.toRadians(i));
    }

    /** The typical orbit of a gravity mission or laser satellite; case and hyphens do not matter. */
    public static MeanOrbit named(String name) {
        Map<String, MeanOrbit> known = new TreeMap<>(Map.of(
                "lageos1", ofKilometresAndDegrees(12270, 0.0044, 109.84),
                "lageos2", ofKilometresAndDegrees(12162, 0.0138, 52.65),
                "etalon1", ofKilometresAndDegrees(25503, 0.002, 64.9),
                "etalon2", ofKilometresAndDegrees(25499, 0.002, 65.0),
                "lares", ofKilometresAndDegrees(7820, 0.001, 69.49),
                "lares2", ofKilometresAndDegrees(12266, 0.0005, 70.16),
                "starlette", ofKilometresAndDegrees(7334, 0.0206, 49.82),
                "stella", ofKilometresAndDegrees(7176, 0.001, 98.8),
                "ajisai", ofKilometresAndDegrees(7866, 0.001, 50.01)));
        for (Mission mission : Mission.values()) {
            known.put(
                    mission.name().toLowerCase(Locale.ROOT),
                    new MeanOrbit(RADIUS + mission.altitude(), mission.eccentricity(), mission.inclination()));
        }
        MeanOrbit orbit = known.get(name.toLowerCase(Locale.ROOT).replace("-", ""));
        if (orbit == null) {
            throw new InputException(
                    "no orbit is named '" + name + "'; known are " + String.join(", ", known.keySet()));
        }
        return orbit;
    }

    /** Kepler's mean motion in rad/s. */
    double motion(double gm) {
        return Math.sqrt(gm / (a * a * a));
    }

    /** √(1 − e²). */
    double eta() {
        return Math.sqrt(1 - e * e);
    }
}
