package org.oblate.orbit.perturbations;

/**
 * A slow argument kω + (k + q)M + m(Ω − θ). Order 0 stands for the long-period terms of the zonals.
 *
 * @param lowestDegree it is driven by this degree and every second one above
 * @param along the field's along-track amplitude in m at this argument; NaN if it is left out
 * @param acceleration the amplitude in m/s² with which the field accelerates the satellite along its mean orbit
 */
public record Resonance(
        int order, int k, int q, int lowestDegree, double periodDays, double along, double acceleration, State state) {
    /** How far linear theory holds. */
    public enum State {
        LINEAR,
        /** The term moves its own argument by over 0.1 rad, so its amplitude is only a rough guide. */
        NONLINEAR,
        /** Slower than the longest period, and in neither terms nor sensitivities. */
        LEFT_OUT
    }
}
