package org.oblate.orbit.reference;

/** The frame of an orbit's positions. */
public enum OrbitFrame {
    /** Earth-fixed. */
    ITRF,
    /** Celestial and geocentric. */
    GCRF
}
