package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.oblate.core.fieldseries.ChangeSeries;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.DaySpan;
import org.oblate.geocenter.simulation.RangeSimulator;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.TuGrazWriter;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.forces.Forces;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.simulation.GradientSimulator;
import org.oblate.orbit.simulation.Mission;
import org.oblate.orbit.simulation.OrbitSimulator;
import org.oblate.orbit.simulation.PositionErrors;
import org.oblate.orbit.simulation.SyntheticFields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description =
                "Makes an orbit, laser ranges or gravity gradients with a known true field, to test a method or plan a study.",
        footer = "%nExample, with nothing to download:%n  oblate simulate --data builtin --out sim%n"
                + "  oblate estimate sim/orbit.txt.gz --background sim/background.gfc --data builtin%nWith laser ranges:%n"
                + "  oblate simulate --ranges lageos1,lageos2 --geocenter 3,-2,5 --data builtin --out laser%n"
                + "  oblate slr laser/ranges --orbits laser/orbits --stations laser/stations.snx \\%n"
                + "      --background laser/background.gfc --data builtin")
final class SimulateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--mission",
            paramLabel = "NAME",
            description = "champ, grace, goce or swarm. Default: champ, or goce with --gradients.")
    private @Nullable Mission mission;

    @Mixin
    private SimulatedRanges ranges = new SimulatedRanges();

    @Mixin
    private SimulatedGradients gradients = new SimulatedGradients();

    @Option(names = "--start", paramLabel = "DATE", description = "First day. Default: ${DEFAULT-VALUE}.")
    private LocalDate start = LocalDate.of(2005, 1, 2);

    @Option(names = "--days", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int days = 7;

    @Option(names = "--sampling", paramLabel = "S", description = "Seconds between epochs. Default: ${DEFAULT-VALUE}.")
    private double sampling = 10;

    @Option(names = "--jitter", paramLabel = "S", description = "Move each epoch at random by up to this many seconds.")
    private double jitter;

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description =
                    "The ICGEM field to fly through. Default: a generated one, written as truth.gfc beside a background.gfc that lacks the signal.")
    private @Nullable Path truth;

    @Option(
            names = "--load",
            paramLabel = "PATH",
            description =
                    "Changes to fly through as well: the fields folder of 'load analyse', or any series of coefficients. A generated truth then has no other signal.")
    private List<Path> load = new ArrayList<>();

    @Option(
            names = "--degree",
            paramLabel = "N",
            description = "Highest degree of the true field. Default: 20 if generated, else all of the file's to 120.")
    private @Nullable Integer degree;

    @Option(
            names = "--signal",
            paramLabel = "M",
            description =
                    "Geoid RMS in m of the generated truth less its background. Default: 0.1; with --ranges 0.001, all in C20.")
    private @Nullable Double signal;

    @Option(
            names = "--noise",
            paramLabel = "M",
            description = "White noise in m. Default: 0.02 a coordinate, or 0.003 a range.")
    private @Nullable Double noise;

    @Option(
            names = "--correlated-noise",
            paramLabel = "M",
            description = "Further noise, in m, that is correlated in time.")
    private double correlatedNoise;

    @Option(
            names = "--correlation-time",
            paramLabel = "S",
            description = "Its correlation time. Default: ${DEFAULT-VALUE}.")
    private double correlationTime = 600;

    @Option(
            names = "--geocenter",
            split = ",",
            paramLabel = "X,Y,Z",
            hideParamSyntax = true,
            description = "The centre of mass in mm, as seen from the origin of the positions.")
    private List<Double> geocenter = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "For noise and jitter; the generated field stays the same. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--crust-fixed",
            description =
                    "Count the orbit's positions from the crust, which the ocean tides move about the centre of mass.")
    private boolean crustFixed;

    @Mixin
    private SimulatedInstruments instruments = new SimulatedInstruments();

    @Mixin
    private ForceOptions forces = new ForceOptions();

    @Mixin
    private ReferenceOptions reference = new ReferenceOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        InputException.require(days >= 1 && days <= 20_000, "--days must be from 1 to 20000, not " + days);
        double size = Objects.requireNonNullElse(signal, ranges.isEmpty() ? 0.1 : 0.001);
        InputException.require(size >= 0 && size <= 100, "--signal must be from 0 to 100 m, not " + size);
        InputException.require(
                geocenter.isEmpty() || geocenter.size() == 3,
                "--geocenter takes three values, not " + geocenter.size());
        InputException.require(degree == null || degree >= 2, "--degree must be at least 2");
        gradients.check();
        Terminal terminal = new Terminal(spec, options.quiet);
        ReferenceData data = reference.open(spec);
        DaySpan span = new DaySpan(start, start.plusDays(days - 1L));
        GravityField background = SyntheticFields.earthLike(truth != null || degree == null ? 20 : degree, 0);
        signal = load.isEmpty() ? size : 0;
        noise = Objects.requireNonNullElse(noise, ranges.isEmpty() ? 0.02 : 0.003);
        GravityModel base = truth == null
                ? GravityModel.constant(
                        "generated",
                        background.minus(
                                ranges.isEmpty()
                                        ? SyntheticFields.change(background.maxDegree(), signal, 1)
                                        : SyntheticFields.flattening(signal)))
                : IcgemReader.read(truth, degree == null ? 120 : degree, TideSystem.UNKNOWN);
        GravityModel model = load.isEmpty() ? base : new ChangeSeries(load, "glo", base.maxDegree()).addedTo(base);
        span.first().datesUntil(span.last().plusDays(1)).forEach(day -> model.at(day.atTime(LocalTime.NOON)));
        Vector3D centre = geocenter.isEmpty()
                ? Vector3D.ZERO
                : new Vector3D(geocenter.get(0), geocenter.get(1), geocenter.get(2)).scalarMultiply(1e-3);
        ForceSettings chosen = forces.settings(data);
        Function<Run, Path> writer = writer(data, chosen, model, span, centre, noise);
        Run run = Run.start(
                        spec,
                        options,
                        terminal,
                        InputFiles.expand(Stream.of(
                                        Stream.ofNullable(truth),
                                        load.stream(),
                                        ReferenceOptions.modelFiles(data, chosen).stream())
                                .flatMap(files -> files)
                                .toList()))
                .alsoReplacing("(?!normals/).*");
        if (gradients.isEmpty()) {
            recordModels(run, new Forces(data, chosen, model.conventions(), span));
        }
        if (instruments.spacecraft != null) {
            data.weather().warning(span).ifPresent(terminal::warn);
        }
        Path result = writer.apply(run);
        if (truth == null) {
            IcgemWriter.write(run.file("background.gfc"), "generated_background", background, List.of());
            IcgemWriter.write(run.file("truth.gfc"), "generated_truth", model.at(span.middle()), List.of());
        }
        run.finish();
        terminal.print(result.toString());
    }

    private static void recordModels(Run run, Forces models) {
        ObjectNode summary = run.summary.putObject("models");
        models.describe().forEach(summary::put);
        models.describeFiles().forEach(summary::put);
        models.warnings().forEach(run.terminal::warn);
    }

    private Function<Run, Path> writer(
            ReferenceData data, ForceSettings chosen, GravityModel model, DaySpan span, Vector3D centre, double sigma) {
        Mission flown = Objects.requireNonNullElse(mission, gradients.isEmpty() ? Mission.CHAMP : Mission.GOCE);
        mission = flown;
        boolean plainOrbit = jitter == 0 && correlatedNoise == 0 && instruments.isUnused() && !crustFixed;
        if (!ranges.isEmpty()) {
            InputException.require(
                    plainOrbit && flown == Mission.CHAMP && sampling == 10 && gradients.isEmpty(),
                    "--ranges does not go with --gradients, --mission, --sampling, --jitter, --correlated-noise, --crust-fixed, --spacecraft or an accelerometer");
            return ranges.writer(new RangeSimulator(data, model, chosen, span, centre, sigma), seed, options.threads);
        }
        if (!gradients.isEmpty()) {
            InputException.require(
                    plainOrbit && geocenter.isEmpty() && sigma == 0.02,
                    "--gradients does not go with --noise (see --gradient-noise), --correlated-noise, --jitter, --geocenter, --crust-fixed, --spacecraft or an accelerometer");
            return gradients.writer(
                    new GradientSimulator(data, model.at(span.middle()), flown, span, sampling), seed, options.threads);
        }
        PositionErrors errors = PositionErrors.white(sigma)
                .withCorrelated(correlatedNoise, correlationTime)
                .withGeocenter(centre);
        Stream<OrbitEpoch> epochs = instruments
                .addTo(new OrbitSimulator(data, model, chosen).withCrustFixedOrigin(crustFixed))
                .fly(flown, span, sampling, jitter, seed);
        return run -> write(run, epochs, errors);
    }

    private Path write(Run run, Stream<OrbitEpoch> epochs, PositionErrors errors) {
        Path orbit = run.file("orbit.txt.gz");
        UnaryOperator<OrbitEpoch> draw = errors.draw(seed);
        run.terminal.withProgress(
                "Simulating",
                progress -> TuGrazWriter.write(orbit, "Simulated " + mission + "-like orbit", epochs.map(epoch -> {
                    progress.accept((ChronoUnit.DAYS.between(start, epoch.time().day()) + 1.0) / days);
                    return draw.apply(epoch);
                })));
        instruments.write(run);
        return orbit;
    }
}
