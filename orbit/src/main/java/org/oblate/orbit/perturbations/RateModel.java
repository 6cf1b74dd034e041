package org.oblate.orbit.perturbations;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.text.InputException;

/** Predicts the observations of one orbit from the zonals C̄n0, which are given by degree. */
final class RateModel {
    /** Nearer the critical inclination, in |5 cos²i − 1|, the perigee's rate is too uncertain to divide by. */
    private static final double CRITICAL = 0.02;

    private final MeanOrbit orbit;
    private final ZonalRates theory;
    private final List<Rates> units;

    RateModel(MeanOrbit orbit, OptionalDouble perigee, Conventions conventions, int maxDegree) {
        this.orbit = orbit;
        theory = new ZonalRates(orbit, conventions, maxDegree);
        units = IntStream.rangeClosed(0, maxDegree)
                .mapToObj(n -> perigee.isPresent() ? theory.at(n, perigee.getAsDouble()) : theory.secular(n))
                .toList();
    }

    static double[] zonals(GravityField field, int maxDegree) {
        return IntStream.rangeClosed(0, maxDegree)
                .mapToDouble(n -> field.value(Coefficient.c(n, 0)))
                .toArray();
    }

    double predict(ObservedRate.Kind kind, double[] zonals) {
        return switch (kind) {
            case NODE -> sum(zonals, units::get).node();
            case PERIGEE -> sum(zonals, units::get).perigee();
            case ECCENTRICITY -> sum(zonals, units::get).eccentricity();
            case AMPLITUDE -> amplitude(zonals);
        };
    }

    private Rates sum(double[] zonals, IntFunction<Rates> unit) {
        Rates sum = theory.secondOrder(Coefficient.zonalFactor(2) * zonals[2]);
        for (int n = 2; n < zonals.length; n++) {
            sum = sum.plus(zonals[n], unit.apply(n));
        }
        return sum;
    }

    private double amplitude(double[] zonals) {
        InputException.require(
                Math.abs(5 * Math.pow(Math.cos(orbit.i()), 2) - 1) > CRITICAL,
                "within 0.3 degrees of the critical inclination the perigee stands still, and the eccentricity has no"
                        + " amplitude; give its rate instead");
        return IntStream.range(2, zonals.length)
                        .mapToDouble(n -> zonals[n] * theory.eccentricityDrive(n))
                        .sum()
                / sum(zonals, theory::secular).perigee();
    }
}
