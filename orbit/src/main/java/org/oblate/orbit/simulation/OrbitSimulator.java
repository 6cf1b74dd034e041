package org.oblate.orbit.simulation;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.jspecify.annotations.Nullable;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.PositionCovariance;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.forces.Forces;
import org.oblate.orbit.forces.Spacecraft;
import org.oblate.orbit.forces.SurfaceModels;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.oblate.orbit.tides.TidalGeocenter;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;

/**
 * Flies a satellite through a field with Orekit's numerical propagator and Orekit's own harmonics, so that a closed
 * loop shares neither integration nor field evaluation with the estimator.
 */
public final class OrbitSimulator {
    private static final double DAY = 86_400;

    /** Room on both sides of a day for epochs that jitter moves across midnight. */
    private static final double MARGIN_SECONDS = 1;

    private final ReferenceData reference;
    private final GravityModel truth;
    private final ForceSettings forces;
    private @Nullable Spacecraft spacecraft;
    private @Nullable Instruments instruments;
    private Consumer<NumericalPropagator> further = propagator -> {};
    private boolean crustFixed;

    /** Takes what a perfect accelerometer and star camera read at each epoch. */
    @FunctionalInterface
    public interface Instruments {
        /**
         * Takes one epoch's readings.
         *
         * @param acceleration the surface forces in m/s², in the satellite's frame
         * @param quaternion scalar first; it turns the satellite's frame into the celestial one
         */
        void accept(TimeTag time, Vector3D acceleration, double[] quaternion);
    }

    /** A time-variable truth is held at its noon value through each day. Its degree 1 is not used. */
    public OrbitSimulator(ReferenceData reference, GravityModel truth, ForceSettings forces) {
        InputException.require(truth.maxDegree() >= 2, "the field " + truth.name() + " must reach degree 2");
        this.reference = reference;
        this.truth = truth;
        this.forces = forces;
    }

    /** A simulator in which drag and radiation pressure act on this spacecraft as well. */
    public OrbitSimulator withSpacecraft(Spacecraft shape, @Nullable Instruments readings) {
        OrbitSimulator copy = copy();
        copy.spacecraft = shape;
        copy.instruments = readings;
        return copy;
    }

    /** A simulator that hands each day's propagator over, to be given forces of the caller's own. */
    public OrbitSimulator withFurtherForces(Consumer<NumericalPropagator> adding) {
        OrbitSimulator copy = copy();
        copy.further = adding;
        return copy;
    }

    /** A simulator whose positions count from the crust, which the ocean tides move about the centre of mass. */
    public OrbitSimulator withCrustFixedOrigin(boolean fixed) {
        OrbitSimulator copy = copy();
        copy.crustFixed = fixed;
        return copy;
    }

    private OrbitSimulator copy() {
        OrbitSimulator copy = new OrbitSimulator(reference, truth, forces);
        copy.spacecraft = spacecraft;
        copy.instruments = instruments;
        copy.further = further;
        copy.crustFixed = crustFixed;
        return copy;
    }

    /**
     * The Earth-fixed positions in GPS time, without noise. They are computed a day at a time, as the stream is read.
     *
     * @param sampling seconds between epochs
     * @param jitter each epoch moves at random by up to this many seconds
     */
    public Stream<OrbitEpoch> fly(Mission mission, DaySpan span, double sampling, double jitter, long seed) {
        InputException.require(
                sampling >= 1 && sampling <= 120, "the sampling must be from 1 to 120 s, not " + sampling);
        InputException.require(jitter >= 0 && jitter <= 0.01, "the jitter must be from 0 to 0.01 s, not " + jitter);
        Flight flight = new Flight(mission, span, sampling, jitter, seed);
        return Stream.iterate(flight.next(), day -> !day.isEmpty(), day -> flight.next())
                .flatMap(List::stream);
    }

    private final class Flight {
        private final Forces models;
        private final @Nullable SurfaceModels surface;
        private final DaySpan span;
        private final double sampling;
        private final double jitter;
        private final SplittableRandom random;
        private LocalDate day;
        private Orbit state;

        Flight(Mission mission, DaySpan span, double sampling, double jitter, long seed) {
            this.models = new Forces(reference, forces, truth.conventions(), span);
            this.surface = spacecraft == null ? null : new SurfaceModels(reference, spacecraft, span);
            this.span = span;
            this.sampling = sampling;
            this.jitter = jitter;
            this.random = new SplittableRandom(seed);
            this.day = span.first();

            this.state = new KeplerianOrbit(
                    truth.conventions().radius() + mission.altitude,
                    mission.eccentricity,
                    Math.toRadians(mission.inclinationDegrees),
                    Math.PI / 2,
                    Math.toRadians(mission.nodeDegrees),
                    -Math.PI / 2,
                    PositionAngleType.TRUE,
                    reference.celestial(),
                    midnight().shiftedBy(-MARGIN_SECONDS),
                    truth.conventions().gm());
        }

        private AbsoluteDate midnight() {
            return TimeSystem.GPS.startOf(day, reference.timeScales());
        }

        /** The next day's epochs; none after the last. */
        List<OrbitEpoch> next() {
            if (day.isAfter(span.last())) {
                return List.of();
            }
            AbsoluteDate midnight = midnight();
            NumericalPropagator propagator = propagator();
            EphemerisGenerator generator = propagator.getEphemerisGenerator();
            propagator.propagate(midnight.shiftedBy(DAY + MARGIN_SECONDS));
            BoundedPropagator path = generator.getGeneratedEphemeris();
            Frame earthFixed = reference.earthFixed();
            FundamentalNutationArguments tides = reference.tidalArguments();
            List<OrbitEpoch> epochs = new ArrayList<>();
            for (int k = 0; k * sampling < DAY - 0.5; k++) {
                double second = k * sampling + jitter * (2 * random.nextDouble() - 1);
                SpacecraftState now = path.propagate(midnight.shiftedBy(second));
                Vector3D origin = crustFixed ? TidalGeocenter.at(tides.evaluateAll(now.getDate())) : Vector3D.ZERO;
                epochs.add(new OrbitEpoch(
                        TimeTag.of(day, second),
                        now.getPosition(earthFixed).subtract(origin),
                        PositionCovariance.UNKNOWN));
                if (surface != null && instruments != null) {
                    Rotation toBody = now.getAttitude().getRotation();
                    instruments.accept(TimeTag.of(day, second), toBody.applyTo(surface.total(now)), new double[] {
                        toBody.getQ0(), toBody.getQ1(), toBody.getQ2(), toBody.getQ3()
                    });
                }
            }
            state = path.propagate(midnight.shiftedBy(DAY - MARGIN_SECONDS)).getOrbit();
            day = day.plusDays(1);
            return epochs;
        }

        private NumericalPropagator propagator() {
            // Four or more steps to the field's shortest wave keep the dense output good to micrometres.
            double maxStep = Math.min(60, 1200.0 / truth.maxDegree());
            NumericalPropagator propagator = new NumericalPropagator(
                    new DormandPrince853Integrator(1e-3, maxStep, 1e-6, 1e-13),
                    FrameAlignedProvider.of(reference.celestial()));
            propagator.setOrbitType(OrbitType.CARTESIAN);
            propagator.setInitialState(new SpacecraftState(state));
            double[] coefficients = truth.at(day.atTime(LocalTime.NOON)).values();
            models.forPropagation(truth.maxDegree(), date -> coefficients).forEach(propagator::addForceModel);
            if (surface != null) {
                surface.applyTo(propagator);
            }
            further.accept(propagator);
            return propagator;
        }
    }
}
