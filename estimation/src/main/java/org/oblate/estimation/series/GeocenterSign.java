package org.oblate.estimation.series;

/** Which way a geocenter vector points. Coefficients of degree 1 have only one sign. */
public enum GeocenterSign {
    /** The centre of mass seen from the centre of figure: √3 R (C̄11, S̄11, C̄10). Oblate's own. */
    CM_FROM_CF,
    /** The opposite, as ITRF publishes it. */
    CF_FROM_CM;

    /** Takes a vector from Oblate's sign to this one, or back. */
    public double factor() {
        return this == CM_FROM_CF ? 1 : -1;
    }
}
