package org.oblate.orbit.forces;

import java.util.Locale;

/** The forces, besides the background field, that can be removed from an orbit or simulated. */
public enum Force {
    SUN,
    MOON,
    /** Mercury to Saturn. */
    PLANETS,
    /** IERS 2010, with frequency-dependent Love numbers. */
    SOLID_TIDES,
    OCEAN_TIDES,
    /** Of the solid Earth and the ocean, in C̄21 and S̄21. */
    POLE_TIDES,
    /** The Schwarzschild and Lense-Thirring terms. */
    RELATIVITY;

    /** The spelling on the command line, such as {@code solid-tides}. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
