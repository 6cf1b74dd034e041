package org.oblate.examples.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.Folders;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.NormalSum;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.solving.Solution;
import org.oblate.estimation.solving.Solver;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.OrbitReadOptions;
import org.oblate.orbit.files.TuGrazWriter;
import org.oblate.orbit.forces.Force;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.kinematic.KinematicEstimator;
import org.oblate.orbit.kinematic.KinematicSettings;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.simulation.Mission;
import org.oblate.orbit.simulation.OrbitSimulator;
import org.oblate.orbit.simulation.PositionErrors;
import org.oblate.orbit.simulation.SyntheticFields;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.forces.BoxAndSolarArraySpacecraft;
import org.orekit.forces.FixedPanel;
import org.orekit.forces.Panel;
import org.orekit.forces.PointingPanel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.radiation.KnockeRediffusedForceModel;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.LOFType;
import org.orekit.models.earth.atmosphere.DTM2000;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.orbits.Orbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;

/**
 * Are the sigmas of C̄20 honest? Flies months across two solar cycles, on shapes drawn at random and through another
 * atmosphere (DTM2000) than the estimator's, and estimates each with the defaults, which know none of that.
 */
public final class SigmaStudy {
    private static final int DEGREE = 12;
    private static final double SAMPLING_SECONDS = 30;
    private static final List<Mission> MISSIONS = List.of(Mission.CHAMP, Mission.GRACE, Mission.SWARM);
    private static final ForceSettings FORCES = ForceSettings.of(List.of(Force.SUN, Force.MOON));
    private static final Parameter C20 = Parameter.of(Coefficient.C20);

    /** In m, of the white noise and of the correlated noise each: today's orbits, and far better ones. */
    private static final List<Double> NOISES = List.of(0.01, 0.002);

    private final ReferenceData reference;
    private final int days;
    private final Path scratch;
    private final GravityField truth = SyntheticFields.earthLike(DEGREE, 0);

    /** C̄20's error and sigmas in one month, at one level of noise. */
    record Outcome(double error, double sigma, double noiseSigma) {}

    SigmaStudy(ReferenceData reference, int days, Path scratch) {
        this.reference = reference;
        this.days = days;
        this.scratch = scratch;
    }

    /** Takes an orekit-data folder and the number of months, and prints a table as Markdown. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("oblate-study-");
        try (Workers workers = Workers.onAllCores()) {
            SigmaStudy study = new SigmaStudy(ReferenceData.inFolder(Path.of(args[0])), 28, scratch);
            print(
                    workers.map(
                            IntStream.range(0, Integer.parseInt(args[1]))
                                    .boxed()
                                    .toList(),
                            study::month),
                    System.out::println);
        } finally {
            Folders.delete(scratch);
        }
    }

    /** Steps of seven months visit every season. */
    private static LocalDate start(int index) {
        return LocalDate.of(2002, 1, 1).plusMonths(7L * index % 276);
    }

    private static Mission mission(int index) {
        return MISSIONS.get(index % MISSIONS.size());
    }

    /** One outcome for each level of noise. */
    List<Outcome> month(int index) {
        DaySpan span = new DaySpan(start(index), start(index).plusDays(days - 1L));
        List<OrbitEpoch> path = new OrbitSimulator(reference, GravityModel.constant("truth", truth), FORCES)
                .withFurtherForces(surfaceForces(new SplittableRandom(index), span))
                .fly(mission(index), span, SAMPLING_SECONDS, 0, 0)
                .toList();
        Path file = scratch.resolve(index + ".txt");
        return NOISES.stream()
                .map(noise -> {
                    TuGrazWriter.write(
                            file,
                            "Simulated orbit",
                            path.stream()
                                    .map(PositionErrors.white(noise)
                                            .withCorrelated(noise, 600)
                                            .draw(index)));
                    return estimate(file);
                })
                .toList();
    }

    /** A box of 400 to 900 kg with a sloping roof. Every other one, on average, has a wing that follows the Sun. */
    private Consumer<NumericalPropagator> surfaceForces(SplittableRandom random, DaySpan span) {
        double mass = random.nextDouble(400, 900);
        double slope = Math.toRadians(random.nextDouble(30, 90));
        double end = random.nextDouble(0.6, 1.5);
        double side = random.nextDouble(2, 5);
        List<Panel> panels = new ArrayList<>(List.of(
                panel(Vector3D.PLUS_I, end, random),
                panel(Vector3D.MINUS_I, end, random),
                panel(new Vector3D(0, Math.sin(slope), -Math.cos(slope)), side, random),
                panel(new Vector3D(0, -Math.sin(slope), -Math.cos(slope)), side, random),
                panel(Vector3D.MINUS_K, random.nextDouble(0.5, 3), random),
                panel(Vector3D.PLUS_K, random.nextDouble(3, 7), random)));
        if (random.nextBoolean()) {
            panels.add(new PointingPanel(
                    Vector3D.PLUS_J, reference.roughSun(), random.nextDouble(0.3, 1.5), 2.3, 0, 0.8, 0.1));
        }
        BoxAndSolarArraySpacecraft shape = new BoxAndSolarArraySpacecraft(panels);
        CssiSpaceWeatherData weather = reference.spaceWeather(span);
        TimeScale utc = reference.timeScales().getUTC();
        AttitudeProvider attitude = new LofOffset(reference.celestial(), LOFType.LVLH_CCSDS);
        return propagator -> {
            Orbit orbit = propagator.getInitialState().getOrbit();
            propagator.setAttitudeProvider(attitude);
            propagator.setInitialState(
                    new SpacecraftState(orbit, attitude.getAttitude(orbit, orbit.getDate(), orbit.getFrame()))
                            .withMass(mass));
            propagator.addForceModel(
                    new DragForce(new DTM2000(weather, reference.sun(), reference.ellipsoid(), utc), shape));
            propagator.addForceModel(new SolarRadiationPressure(reference.sun(), reference.ellipsoid(), shape));
            propagator.addForceModel(new KnockeRediffusedForceModel(
                    reference.sun(), shape, Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Math.toRadians(10), utc));
        };
    }

    private static Panel panel(Vector3D normal, double area, SplittableRandom random) {
        double absorbed = random.nextDouble(0.1, 0.9);
        return new FixedPanel(
                normal, area, false, random.nextDouble(2.1, 3), 0, absorbed, random.nextDouble(1 - absorbed));
    }

    private Outcome estimate(Path file) {
        try (Workers workers = new Workers(1);
                OrbitArchive orbit = OrbitArchive.read(List.of(file), OrbitReadOptions.none(), workers)) {
            KinematicEstimator estimator = new KinematicEstimator(
                    orbit,
                    GravityModel.constant("truth", truth),
                    reference,
                    KinematicSettings.defaults().withDegrees(2, DEGREE).withForces(FORCES),
                    workers);
            NormalSum sum = new NormalSum();
            estimator.pieces().forEach(piece -> sum.add(piece.toString(), estimator.normals(piece, share -> {}), 1));
            Solution solution = new Solver(Kernels.best()).solve(sum.result());
            return new Outcome(
                    solution.correction(C20),
                    solution.sigma(C20),
                    solution.noiseOnly().sigma(C20));
        }
    }

    static void print(List<List<Outcome>> months, Consumer<String> out) {
        out.accept("| From | Orbit | 1 cm: error ± sigma (noise alone) | 2 mm: the same |\n|---|---|---|---|");
        for (int index = 0; index < months.size(); index++) {
            out.accept("| " + start(index) + " | " + mission(index) + " |"
                    + months.get(index).stream()
                            .map(each -> String.format(
                                    Locale.ROOT,
                                    " %.1f ± %.1f (%.1f) |",
                                    1e11 * each.error,
                                    1e11 * each.sigma,
                                    1e11 * each.noiseSigma))
                            .collect(Collectors.joining()));
        }
        for (int level = 0; level < NOISES.size(); level++) {
            int chosen = level;
            List<Outcome> outcomes =
                    months.stream().map(month -> month.get(chosen)).toList();
            out.accept(String.format(
                    Locale.ROOT,
                    "%s m: RMS error %.1f, z %.2f, z of the noise alone %.2f",
                    NOISES.get(level),
                    rms(outcomes, each -> 1e11 * each.error),
                    rms(outcomes, each -> each.error / each.sigma),
                    rms(outcomes, each -> each.error / each.noiseSigma)));
        }
    }

    private static double rms(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
        return Math.sqrt(outcomes.stream()
                .mapToDouble(value)
                .map(each -> each * each)
                .average()
                .orElseThrow());
    }
}
