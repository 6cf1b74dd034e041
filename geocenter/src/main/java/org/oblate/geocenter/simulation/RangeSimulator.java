package org.oblate.geocenter.simulation;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.geocenter.laser.FittedOrbit;
import org.oblate.geocenter.ranges.Pass;
import org.oblate.geocenter.satellites.Satellite;
import org.oblate.geocenter.stations.GroundMotion;
import org.oblate.geocenter.stations.OceanLoadingTable;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.forces.Forces;
import org.oblate.orbit.forces.SphereForces;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.attitudes.FrameAlignedProvider;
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
 * Makes normal points with a known field and geocenter. Orekit's propagator, harmonics and range model do the work, so a
 * closed loop shares with the estimator only the tide, troposphere and surface-force models. Safe to share between threads.
 */
public final class RangeSimulator {
    private static final int DAY = 86_400;

    /** Semi-major axis in km, eccentricity, inclination and an arbitrary node in degrees, seconds between points. */
    private static final Map<String, double[]> ORBITS = Map.of(
            "lageos1", new double[] {12_270, 0.0045, 109.84, 30, 120},
            "lageos2", new double[] {12_163, 0.0135, 52.64, 250, 120},
            "etalon1", new double[] {25_500, 0.0015, 64.9, 100, 300},
            "etalon2", new double[] {25_500, 0.0015, 65.5, 340, 300},
            "lares", new double[] {7_820, 0.0008, 69.5, 70, 60},
            "lares2", new double[] {12_266, 0.0003, 70.16, 140, 120},
            "starlette", new double[] {7_335, 0.0206, 49.83, 190, 60},
            "stella", new double[] {7_178, 0.001, 98.6, 290, 60},
            "ajisai", new double[] {7_866, 0.001, 50.0, 10, 60});

    private final ReferenceData reference;
    private final GravityModel truth;
    private final Forces forces;
    private final GroundMotion ground;
    private final DaySpan span;
    private final Vector3D geocenter;
    private final double noise;

    /** One satellite's passes, in order of time, and its true orbit. */
    public record Tracking(List<Pass> passes, FittedOrbit orbit) {}

    /**
     * A time-variable truth is held at its noon value through each day. Its degree 1 is not used.
     *
     * @param geocenter the centre of mass in m, as seen from the origin of the stations' coordinates
     * @param noise of a normal point, in m; white
     */
    public RangeSimulator(
            ReferenceData reference,
            GravityModel truth,
            ForceSettings settings,
            DaySpan span,
            Vector3D geocenter,
            double noise) {
        InputException.require(truth.maxDegree() >= 2, "the field " + truth.name() + " must reach degree 2");
        InputException.require(noise >= 0 && noise <= 100, "the noise must be from 0 to 100 m, not " + noise);
        InputException.require(geocenter.getNorm() <= 1, "the geocenter must be within a metre");
        this.reference = reference;
        this.truth = truth;
        this.forces = new Forces(reference, settings, truth.conventions(), span);
        this.ground = new GroundMotion(reference, settings, OceanLoadingTable.none());
        this.span = span;
        this.geocenter = geocenter;
        this.noise = noise;
    }

    /** Writes the stations' coordinates as SINEX. */
    public void writeStations(Path file) {
        SimulatedNetwork.write(file, span);
    }

    /** Tracks a built-in satellite. The seed sets weather and noise. */
    public Tracking track(Satellite satellite, long seed) {
        double[] elements = ORBITS.get(satellite.name());
        if (elements == null) {
            throw new InputException("there is no orbit to simulate for " + satellite.name());
        }
        SplittableRandom random = new SplittableRandom(seed * 10_000_019 + satellite.ilrsId());
        List<SimulatedStation> stations = SimulatedNetwork.SITES.stream()
                .map(site -> new SimulatedStation(site, satellite, geocenter, ground, reference, random.split()))
                .toList();
        SphereForces surface =
                new SphereForces(reference, satellite.sphere(), span, SphereForces.isLow(1000 * elements[0]));
        Orbit state = new KeplerianOrbit(
                1000 * elements[0],
                elements[1],
                Math.toRadians(elements[2]),
                1,
                Math.toRadians(elements[3]),
                0,
                PositionAngleType.TRUE,
                reference.celestial(),
                midnight(span.first()),
                truth.conventions().gm());
        int step = (int) elements[4];
        List<Vector3D> positions = new ArrayList<>();
        for (LocalDate day = span.first(); !day.isAfter(span.last()); day = day.plusDays(1)) {
            NumericalPropagator propagator = propagator(state, day, surface);
            EphemerisGenerator generator = propagator.getEphemerisGenerator();
            state = propagator.propagate(midnight(day.plusDays(1))).getOrbit();
            BoundedPropagator path = generator.getGeneratedEphemeris();
            for (int second = 0; second < DAY; second += step) {
                AbsoluteDate date = midnight(day).shiftedBy(second);
                Vector3D position = path.getPosition(date, reference.earthFixed());
                positions.add(position);
                // A pulse that returns at midnight was fired before this day's orbit begins.
                for (int i = 0; second > 0 && i < stations.size(); i++) {
                    stations.get(i).look(new TimeTag(day, second), date, position, path, noise);
                }
            }
        }
        return new Tracking(
                stations.stream()
                        .flatMap(station -> station.finish().stream())
                        .sorted(Comparator.comparing(Pass::start))
                        .toList(),
                new FittedOrbit(satellite, span, step, positions));
    }

    private AbsoluteDate midnight(LocalDate day) {
        return TimeSystem.UTC.startOf(day, reference.timeScales());
    }

    private NumericalPropagator propagator(Orbit state, LocalDate day, SphereForces surface) {
        double maxStep = state.getKeplerianPeriod() / Math.max(60, 3.0 * Math.min(40, truth.maxDegree()));
        // The tight limit on velocity shortens the steps in the penumbra, where sunlight fades within seconds.
        double[] tolerances = {1e-6, 1e-6, 1e-6, 1e-11, 1e-11, 1e-11, 1};
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, maxStep, tolerances, new double[tolerances.length]),
                FrameAlignedProvider.of(reference.celestial()));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.setInitialState(new SpacecraftState(state));
        double[] coefficients = truth.at(day.atTime(LocalTime.NOON)).values();
        forces.forPropagation(truth.maxDegree(), date -> coefficients).forEach(propagator::addForceModel);
        surface.applyTo(propagator);
        return propagator;
    }
}
