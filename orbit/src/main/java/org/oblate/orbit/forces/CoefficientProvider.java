package org.oblate.orbit.forces;

import java.util.function.Function;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.time.AbsoluteDate;

/** Hands coefficient vectors to Orekit's gravity models, which use degrees 2 and up. */
record CoefficientProvider(Conventions conventions, int degree, Function<AbsoluteDate, double[]> coefficients)
        implements NormalizedSphericalHarmonicsProvider {
    @Override
    public NormalizedSphericalHarmonics onDate(AbsoluteDate date) {
        double[] values = coefficients.apply(date);
        return new NormalizedSphericalHarmonics() {
            @Override
            public double getNormalizedCnm(int n, int m) {
                return values[Coefficient.c(n, m).index()];
            }

            @Override
            public double getNormalizedSnm(int n, int m) {
                return m == 0 ? 0 : values[Coefficient.s(n, m).index()];
            }

            @Override
            public AbsoluteDate getDate() {
                return date;
            }
        };
    }

    @Override
    public int getMaxDegree() {
        return degree;
    }

    @Override
    public int getMaxOrder() {
        return degree;
    }

    @Override
    public double getMu() {
        return conventions.gm();
    }

    @Override
    public double getAe() {
        return conventions.radius();
    }

    @Override
    public AbsoluteDate getReferenceDate() {
        return AbsoluteDate.ARBITRARY_EPOCH;
    }

    @Override
    public TideSystem getTideSystem() {
        return tideSystemOf(conventions);
    }

    static TideSystem tideSystemOf(Conventions conventions) {
        return switch (conventions.tideSystem()) {
            case TIDE_FREE -> TideSystem.TIDE_FREE;
            case ZERO_TIDE -> TideSystem.ZERO_TIDE;
            case MEAN_TIDE, UNKNOWN -> TideSystem.UNKNOWN;
        };
    }
}
