package org.oblate.orbit.perturbations;

import java.util.OptionalDouble;
import org.oblate.core.text.InputException;

/**
 * One observation of what the zonals do to an orbit, free of Sun, Moon, tides and surface forces.
 *
 * @param perigee the argument of perigee at which a rate holds, in radians; empty for a secular rate
 */
public record ObservedRate(
        String satellite, MeanOrbit orbit, OptionalDouble perigee, Kind kind, double value, double sigma) {
    /** Below this sine of the inclination, the node is too ill defined to observe. */
    static final double LEAST_SINE = 0.01;

    /** What was observed. */
    public enum Kind {
        /** dΩ/dt in rad/s. */
        NODE,
        /** dω/dt in rad/s. */
        PERIGEE,
        /** de/dt in 1/s. */
        ECCENTRICITY,
        /** The factor of sin ω in the eccentricity. */
        AMPLITUDE
    }

    public ObservedRate {
        InputException.require(sigma > 0, "a sigma must be above 0");
        InputException.require(
                kind != Kind.ECCENTRICITY || perigee.isPresent(),
                "a rate of the eccentricity needs the argument of perigee at which it holds");
        InputException.require(
                Math.sin(orbit.i()) >= LEAST_SINE,
                "the orbit is within 0.6 degrees of the equator, where node and perigee are ill defined");
        InputException.require(kind != Kind.PERIGEE || orbit.e() > 0, "a circular orbit has no perigee");
    }
}
