package org.oblate.orbit.simulation;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;

/** Generated gravity fields for simulations that read no files. The same seed gives the same field. */
public final class SyntheticFields {
    private static final double EARTH_C20 = -4.8416945e-4;

    private SyntheticFields() {}

    /** The Earth's flattening, and random coefficients of the size of Kaula's rule, 1e-5/n². */
    public static GravityField earthLike(int degree, long seed) {
        InputException.require(
                degree >= 2 && degree <= 360, "a generated field's degree must be from 2 to 360, not " + degree);
        double[] values = random(degree, seed, Coefficient::kaulaSize);
        values[0] = 1;
        values[Coefficient.C20.index()] = EARTH_C20;
        return new GravityField(Conventions.STANDARD, values);
    }

    /** A random change in degrees 2 and up that falls off as 1/n, as surface water does, with this geoid RMS in m. */
    public static GravityField change(int degree, double geoidRms, long seed) {
        double[] values = random(degree, seed, n -> 1.0 / n);
        Rows.scale(values, geoidRms / new GravityField(Conventions.STANDARD, values).geoidRms(2, degree));
        return new GravityField(Conventions.STANDARD, values);
    }

    /** A change of C̄20 alone, with this geoid RMS in m. */
    public static GravityField flattening(double geoidRms) {
        double[] values = new double[Coefficient.countTo(2)];
        values[Coefficient.C20.index()] = geoidRms / Conventions.STANDARD.radius();
        return new GravityField(Conventions.STANDARD, values);
    }

    private static double[] random(int degree, long seed, IntToDoubleFunction size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[Coefficient.countTo(degree)];
        for (int i = Coefficient.C20.index(); i < values.length; i++) {
            values[i] =
                    random.nextGaussian() * size.applyAsDouble(Coefficient.at(i).degree());
        }
        return values;
    }
}
