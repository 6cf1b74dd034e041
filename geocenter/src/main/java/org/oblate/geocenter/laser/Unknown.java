package org.oblate.geocenter.laser;

import org.oblate.estimation.normals.Parameter;

/**
 * A quantity that a week's solution corrects.
 *
 * @param start the value that the correction is added to
 * @param target the correction that its prior pulls towards
 * @param sigma of that prior
 * @param lasting if the true value also has a part of that sigma that stays for weeks, the name of that error; else empty
 */
record Unknown(String name, String unit, double start, double target, double sigma, String lasting) {

    /** Starts the names of those that correct an orbit's position and velocity. They mean nothing one by one. */
    static final String STATE = "STATE:";

    /** Starts the names of range biases. Station and family follow. */
    static final String BIAS = "BIAS:";

    Unknown(String name, String unit, double start, double target, double sigma) {
        this(name, unit, start, target, sigma, "");
    }

    Parameter parameter() {
        return new Parameter(name);
    }

    /** The prior of a Stokes coefficient only steadies the screening, and stays out of stored equations. */
    boolean isCoefficient() {
        return parameter().coefficient().isPresent();
    }
}
