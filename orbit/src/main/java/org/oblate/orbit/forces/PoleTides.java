package org.oblate.orbit.forces;

import org.oblate.core.harmonics.Coefficient;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.PoleCorrection;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Solid and ocean pole tides (IERS 2010, sections 6.4 and 6.5). Orekit's own know only the 2010 mean pole. */
final class PoleTides {
    private PoleTides() {}

    /** Coefficients to degree 2, in the order of {@link Coefficient}. */
    static double[] at(AbsoluteDate date, EOPHistory orientation, MeanPole meanPole) {
        double years = date.durationFrom(orientation.getTimeScales().getJ2000Epoch()) / Constants.JULIAN_YEAR;
        double[] mean = meanPole.milliarcseconds(years);
        PoleCorrection pole = orientation.getPoleCorrection(date);
        double m1 = pole.getXp() / Constants.ARC_SECONDS_TO_RADIANS - mean[0] / 1000;
        double m2 = mean[1] / 1000 - pole.getYp() / Constants.ARC_SECONDS_TO_RADIANS;
        double[] coefficients = new double[Coefficient.countTo(2)];
        coefficients[Coefficient.c(2, 1).index()] = -1.333e-9 * (m1 + 0.0115 * m2) - 2.1778e-10 * (m1 - 0.01724 * m2);
        coefficients[Coefficient.s(2, 1).index()] = -1.333e-9 * (m2 - 0.0115 * m1) - 1.7232e-10 * (m2 - 0.03365 * m1);
        return coefficients;
    }
}
