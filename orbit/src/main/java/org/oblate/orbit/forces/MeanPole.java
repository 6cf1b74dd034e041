package org.oblate.orbit.forces;

import org.orekit.frames.EOPHistory;
import org.orekit.frames.PoleCorrection;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** The pole from which the wobble is counted. The choice moves C̄21 and S̄21 by about 1e-10 in 2020. */
public enum MeanPole {
    /** The linear secular pole of the 2018 update to the IERS Conventions, as in GRACE release 06. */
    SECULAR,
    /** The cubic, then linear, mean pole of the IERS Conventions 2010, table 7.7. */
    IERS2010;

    /** The wobble m1, m2 in arcseconds (IERS 2010, equation 7.24). */
    public double[] wobble(AbsoluteDate date, EOPHistory orientation) {
        double[] mean =
                milliarcseconds(date.durationFrom(orientation.getTimeScales().getJ2000Epoch()) / Constants.JULIAN_YEAR);
        PoleCorrection pole = orientation.getPoleCorrection(date);
        return new double[] {
            pole.getXp() / Constants.ARC_SECONDS_TO_RADIANS - mean[0] / 1000,
            mean[1] / 1000 - pole.getYp() / Constants.ARC_SECONDS_TO_RADIANS
        };
    }

    /** x and y in milliarcseconds, at Julian years since 2000. */
    double[] milliarcseconds(double t) {
        if (this == SECULAR) {
            return new double[] {55.0 + 1.677 * t, 320.5 + 3.460 * t};
        }
        if (t > 10) {
            return new double[] {23.513 + 7.6141 * t, 358.891 - 0.6287 * t};
        }
        return new double[] {
            55.974 + t * (1.8243 + t * (0.18413 + t * 0.007024)), 346.346 + t * (1.7896 - t * (0.10729 + t * 0.000908))
        };
    }
}
