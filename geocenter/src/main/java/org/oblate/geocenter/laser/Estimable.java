package org.oblate.geocenter.laser;

/** What can be estimated besides orbits, range biases, coefficients and geocenter. */
public enum Estimable {
    /** A position a week. The core stations keep the frame's origin and orientation. */
    STATIONS,
    /** x and y, each day. */
    POLE,
    /** The length of each day. */
    LOD,
    /** With the direct method: a geocenter for each day, whose mean is the week's. */
    DAILY_GEOCENTER
}
