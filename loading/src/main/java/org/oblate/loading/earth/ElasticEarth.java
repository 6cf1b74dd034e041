package org.oblate.loading.earth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.text.InputException;

/**
 * How the Earth answers a surface load.
 *
 * @param waterDensity in kg/m³, of the water in whose height loads are given
 */
public record ElasticEarth(LoveNumbers love, double waterDensity) {
    /** PREM in CE, and fresh water. */
    public static final ElasticEarth STANDARD = new ElasticEarth(LoveNumbers.prem(), 1000);

    private static final double EARTH_DENSITY = 5517;

    public ElasticEarth {
        InputException.require(
                waterDensity >= 900 && waterDensity <= 1100,
                "the water density must be from 900 to 1100 kg/m^3, not " + waterDensity);
    }

    /** The Stokes coefficient of the load's own pull, per unit of water height over the radius. */
    public double directFactor(int degree) {
        return 3 * waterDensity / (EARTH_DENSITY * (2 * degree + 1));
    }

    /** The same with the Earth's deformation; zero for degree 0, which is left out. */
    public double stokesFactor(int degree) {
        return degree == 0 ? 0 : directFactor(degree) * (1 + love.k(degree));
    }

    /** The change of the gravity field under a load. */
    public GravityField stokes(Load load) {
        double[] factors = IntStream.rangeClosed(0, load.heights().maxDegree())
                .mapToDouble(this::stokesFactor)
                .toArray();
        double[] values = load.heights().values();
        Arrays.setAll(values, i -> values[i] * factors[(int) Math.sqrt(i)]);
        return new GravityField(load.heights().conventions(), values);
    }
}
