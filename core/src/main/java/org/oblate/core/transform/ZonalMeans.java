package org.oblate.core.transform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.Legendre;

/** Means along parallels. */
public final class ZonalMeans {
    private ZonalMeans() {}

    /** The mean square of the geoid on the sphere, from degree 2 and in m², at colatitudes in radians. */
    public static double[] geoidSquares(GravityField field, double[] colatitudes) {
        Legendre legendre = new Legendre(field.maxDegree());
        double[] coefficients = field.values();
        double[] factors = IntStream.rangeClosed(0, field.maxDegree())
                .mapToDouble(n -> n < 2 ? 0 : field.conventions().radius())
                .toArray();
        return Arrays.stream(colatitudes)
                .map(colatitude -> {
                    legendre.evaluate(colatitude);
                    return new OrderSums(coefficients, factors, legendre::value).meanSquare();
                })
                .toArray();
    }
}
