package org.oblate.orbit.forces;

import org.oblate.core.harmonics.Coefficient;
import org.orekit.frames.EOPHistory;
import org.orekit.time.AbsoluteDate;

/** Solid and ocean pole tides (IERS 2010, sections 6.4 and 6.5). Orekit's own know only the 2010 mean pole. */
final class PoleTides {
    private PoleTides() {}

    /** Coefficients to degree 2, in the order of {@link Coefficient}. */
    static double[] at(AbsoluteDate date, EOPHistory orientation, MeanPole meanPole) {
        double[] wobble = meanPole.wobble(date, orientation);
        double m1 = wobble[0];
        double m2 = wobble[1];
        double[] coefficients = new double[Coefficient.countTo(2)];
        coefficients[Coefficient.c(2, 1).index()] = -1.333e-9 * (m1 + 0.0115 * m2) - 2.1778e-10 * (m1 - 0.01724 * m2);
        coefficients[Coefficient.s(2, 1).index()] = -1.333e-9 * (m2 - 0.0115 * m1) - 1.7232e-10 * (m2 - 0.03365 * m1);
        return coefficients;
    }
}
