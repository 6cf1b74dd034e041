package org.oblate.estimation.series;

/** Whether a series holds the non-tidal signal of atmosphere and ocean, which de-aliasing takes out. */
public enum AtmosphereAndOcean {
    INCLUDED,
    REMOVED,
    UNKNOWN
}
