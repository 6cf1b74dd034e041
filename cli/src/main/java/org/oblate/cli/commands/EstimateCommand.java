package org.oblate.cli.commands;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.Parameter;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.kinematic.KinematicEstimator;
import org.oblate.orbit.kinematic.KinematicSettings;
import org.oblate.orbit.reference.ReferenceData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "estimate",
        description = "Turns a satellite's kinematic orbit into normal equations, gravity fields and a J2 series.",
        footer = "%nExample:%n  oblate estimate orbits/ --background ITSG-Grace2018s.gfc --period week --out swarm")
final class EstimateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "ORBIT",
            description =
                    "Files or folders, plain or compressed: SP3, TU Graz, GROOPS (with any covariance files), GRACE Level-1B, Bernese KIN, GEORB or a plain table.")
    private List<Path> orbits = new ArrayList<>();

    @Mixin
    private BackgroundOptions background = new BackgroundOptions(200);

    @Mixin
    private KinematicOptions method = new KinematicOptions();

    @Mixin
    private ForceOptions forces = new ForceOptions();

    @Mixin
    private AuxiliaryOptions auxiliary = new AuxiliaryOptions();

    @Mixin
    private SolveOptions solve = new SolveOptions();

    @Mixin
    private OrbitInputOptions input = new OrbitInputOptions();

    @Mixin
    private ReferenceOptions reference = new ReferenceOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        InputException.require(!orbits.isEmpty(), "no orbit files were given; see 'oblate estimate --help'");
        Path field = background.file();
        Terminal terminal = new Terminal(spec, options.quiet);

        KinematicSettings settings = method.settings();
        ForceSettings chosenForces = forces.settings(reference.open(spec));
        Kernels.loadInBackground();
        solve.check();
        solve.checkNames(
                () -> Parameter.coefficients(method.minDegree, Math.min(method.degree, background.degree)).stream());
        InputException.require(
                method.degree <= background.degree,
                "--degree " + method.degree + " is above --background-degree " + background.degree);
        GravityModel model = background.read();
        try (Workers workers = new Workers(options.threads);
                OrbitArchive orbit = OrbitArchive.read(orbits, input.options(), workers);
                AuxiliaryOptions.Opened opened = auxiliary.new Opened()) {
            List<LocalDate> days = orbit.days();
            ReferenceData data = days.isEmpty()
                    ? reference.open(spec)
                    : reference.open(spec, new DaySpan(days.get(0), days.get(days.size() - 1)));
            data.loadInBackground();
            KinematicEstimator estimator = new KinematicEstimator(
                    orbit, model, data, opened.apply(settings, chosenForces, input.options(), workers), workers);
            warnOfReferenceData(terminal, data, estimator.pieces());
            List<Path> inputs = Stream.of(orbit.paths(), List.of(field), auxiliary.files())
                    .flatMap(List::stream)
                    .toList();
            Run run = Run.start(spec, options, terminal, inputs);
            List<NormalInput> normals = OrbitPieces.store(run, orbit, estimator);
            if (!auxiliary.fill.isEmpty() && run.summary.at("/epochs/filled").asLong() == 0) {
                terminal.warn("--fill filled nothing: the orbit has no gaps, or the second orbit does not cover them");
            }
            PeriodSolutions solutions =
                    new PeriodSolutions(run, solve, method.degree).solve(solve.group(normals), share -> {});
            solutions.print(solve.constraint != null);
            solutions.finish("Gravity field from "
                    + (orbit.satellite().isEmpty() ? "a kinematic orbit" : "the orbit of " + orbit.satellite()));
        }
    }

    private void warnOfReferenceData(Terminal terminal, ReferenceData data, List<DaySpan> pieces) {
        LocalDate last = pieces.get(pieces.size() - 1).last();
        if (auxiliary.spacecraft != null && !data.isBuiltIn() && last.isAfter(data.lastObservedSpaceWeather())) {
            terminal.warn("space weather is only predicted after " + data.lastObservedSpaceWeather()
                    + ", so modelled drag is rough there");
        }
        ReferenceOptions.warnOf(data, last, terminal);
    }
}
