package org.oblate.orbit.perturbations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.forces.Forces;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;

/** Orbits by Orekit's numerical propagator, which shares nothing with the theory. */
final class Flights {
    static final ReferenceData REFERENCE = ReferenceData.builtIn();
    static final LocalDate DAY = LocalDate.of(2020, 3, 1);
    static final AbsoluteDate START = TimeSystem.UTC.startOf(DAY, REFERENCE.timeScales());
    static final double GM = Conventions.STANDARD.gm();

    private Flights() {}

    static GravityField field(Map<Coefficient, Double> coefficients) {
        int degree = coefficients.keySet().stream()
                .mapToInt(Coefficient::degree)
                .max()
                .orElseThrow();
        double[] values = new double[Coefficient.countTo(degree)];
        coefficients.forEach((coefficient, value) -> values[coefficient.index()] = value);
        return new GravityField(Conventions.STANDARD, values);
    }

    /** The Earth-fixed axes of the start, frozen. */
    static Frame equator() {
        return new Frame(
                REFERENCE.celestial(),
                new Transform(START, REFERENCE.toCelestial(START).revert()),
                "equator",
                true);
    }

    static KeplerianOrbit start(MeanOrbit orbit) {
        return new KeplerianOrbit(
                orbit.a(), orbit.e(), orbit.i(), 0.7, 1.1, 0.3, PositionAngleType.MEAN, equator(), START, GM);
    }

    static List<Orbit> fly(Orbit start, GravityField field, ForceSettings forces, double days, double step) {
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 200, 1e-6, 1e-13), new FrameAlignedProvider(start.getFrame()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.setInitialState(new SpacecraftState(start));
        double[] values = field.values();
        new Forces(REFERENCE, forces, field.conventions(), new DaySpan(DAY, DAY.plusDays((long) days + 1)))
                .forPropagation(field.maxDegree(), date -> values)
                .forEach(propagator::addForceModel);
        List<Orbit> states = new ArrayList<>();
        propagator.getMultiplexer().add(step, state -> states.add(state.getOrbit()));
        propagator.propagate(START.shiftedBy(days * 86_400));
        return states;
    }
}
