package org.oblate.loading.earth;

import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.numerics.Rows;
import org.oblate.core.time.Interval;

/**
 * A surface load as water height.
 *
 * @param heights coefficients of the height over the reference radius
 * @param residualShare what the coefficients leave out, over the grid's standard deviation
 */
public record Load(Interval time, Medium medium, GravityField heights, double residualShare) {
    /** What the load is made of. Air lies above a station on the ground, and water below it. */
    public enum Medium {
        WATER,
        AIR
    }

    /** The mean height over the whole Earth in m: the degree-0 term. */
    public double meanHeight() {
        return heights.value(Coefficient.c(0, 0)) * heights.conventions().radius();
    }

    /** Both loads together, to the higher degree, with this one's time and medium and the larger residual. */
    public Load plus(Load other) {
        int degree = Math.max(heights.maxDegree(), other.heights.maxDegree());
        double[] sum = heights.toDegree(degree).values();
        Rows.add(
                sum,
                other.heights.conventions().radius() / heights.conventions().radius(),
                other.heights.toDegree(degree).values());
        return new Load(
                time,
                medium,
                new GravityField(heights.conventions(), sum),
                Math.max(residualShare, other.residualShare));
    }
}
