package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.oblate.cli.cluster.Survey;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.Parameter;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitSurvey;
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

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    public void run() {
        InputException.require(!orbits.isEmpty(), "no orbit files were given; see 'oblate estimate --help'");
        Job job = new Job();
        if (cluster.splits(spec)) {
            new ClusterRun(spec, options, cluster, job.terminal, job).run();
        } else {
            job.runHere();
        }
    }

    /** The options, checked, and the work that they ask for. */
    private final class Job implements SplitJob {
        /** A day with fewer epochs, such as the midnight that ends a file, gets no task of its own. */
        private static final int FEW_EPOCHS = 12;

        final Terminal terminal = new Terminal(spec, options.quiet);
        private final Path field = background.file();
        private final ReferenceData allData = reference.open(spec);
        private final ForceSettings chosenForces = forces.settings(allData);
        private final KinematicSettings settings = method.settings();
        private final GravityModel model;

        Job() {
            Kernels.loadInBackground();
            solve.check();
            solve.checkNames(() ->
                    Parameter.coefficients(method.minDegree, Math.min(method.degree, background.degree)).stream());
            InputException.require(
                    method.degree <= background.degree,
                    "--degree " + method.degree + " is above --background-degree " + background.degree);
            auxiliary.check();
            model = background.read();
        }

        @Override
        public List<List<Path>> inputs() {
            return Stream.concat(
                            Stream.of(orbits, List.of(field)),
                            Stream.concat(
                                    auxiliary.inputs().stream(),
                                    Stream.of(ReferenceOptions.modelFiles(allData, chosenForces))))
                    .toList();
        }

        void runHere() {
            try (Workers workers = new Workers(options.threads);
                    OrbitArchive orbit = OrbitArchive.read(orbits, input.options(), workers);
                    AuxiliaryOptions.Opened opened = auxiliary.new Opened(all -> all)) {
                KinematicEstimator estimator = estimator(orbit, opened, workers);
                Run run = Run.start(spec, options, terminal, files());
                solve(run, OrbitPieces.store(run, orbit, estimator), orbit.satellite());
            }
        }

        private KinematicEstimator estimator(OrbitArchive orbit, AuxiliaryOptions.Opened opened, Workers workers) {
            List<LocalDate> days = orbit.days();
            ReferenceData data = days.isEmpty()
                    ? allData
                    : reference.open(spec, new DaySpan(days.get(0), days.get(days.size() - 1)));
            data.loadInBackground();
            KinematicEstimator estimator = new KinematicEstimator(
                    orbit, model, data, opened.apply(settings, chosenForces, input.options(), workers), workers);
            ReferenceOptions.warnOf(
                    data, estimator.pieces().get(estimator.pieces().size() - 1).last(), terminal);
            return estimator;
        }

        private void solve(Run run, OrbitPieces pieces, String satellite) {
            List<NormalInput> normals = pieces.finish();
            if (!auxiliary.fill.isEmpty() && run.summary.at("/epochs/filled").asLong() == 0) {
                terminal.warn("--fill filled nothing: the orbit has no gaps, or the second orbit does not cover them");
            }
            PeriodSolutions solutions = new PeriodSolutions(run, solve, method.degree)
                    .naming(List.of(field))
                    .solve(solve.group(normals), share -> {});
            solutions.print(solve.constraint != null);
            solutions.finish(
                    "Gravity field from " + (satellite.isEmpty() ? "a kinematic orbit" : "the orbit of " + satellite),
                    pieces.figures()::addTo);
        }

        @Override
        public Survey survey(Workers workers) {
            OrbitSurvey orbit = OrbitSurvey.of(orbits, input.options(), workers);
            List<DaySpan> periods = new ArrayList<>(SplitJob.periods(
                    orbit.epochsByDay().entrySet().stream()
                            .filter(day -> day.getValue() >= FEW_EPOCHS)
                            .map(day -> new DaySpan(day.getKey(), day.getKey())),
                    solve.period));
            InputException.require(
                    !periods.isEmpty(), "too little data: the orbit has no day with ten minutes of epochs");
            DaySpan span = periods.get(0).union(periods.get(periods.size() - 1));
            KinematicEstimator.check(model, reference.open(spec, span), settings.withForces(chosenForces), span);
            ObjectNode totals = OrbitPieces.totalsOf(orbit.files())
                    .put(
                            "strays",
                            orbit.epochsByDay().entrySet().stream()
                                    .filter(day -> periods.stream().noneMatch(period -> period.contains(day.getKey())))
                                    .mapToLong(Map.Entry::getValue)
                                    .sum());
            Map<Path, DaySpan> needed = new HashMap<>(orbit.spans());
            auxiliary.spans(input.options(), workers).forEach((file, days) -> needed.merge(file, days, DaySpan::union));
            return new Survey(periods, needed, totals);
        }

        @Override
        public JsonNode compute(
                DaySpan period, UnaryOperator<List<Path>> needed, Function<String, Path> place, Workers workers) {
            ObjectNode outcome = JsonNodeFactory.instance.objectNode();
            try (OrbitArchive orbit = OrbitArchive.read(needed.apply(orbits), input.options(), period, workers);
                    AuxiliaryOptions.Opened opened = auxiliary.new Opened(needed)) {
                if (!KinematicEstimator.hasEnough(orbit)) {
                    return outcome.put(
                            "strays",
                            orbit.days().stream()
                                    .map(orbit::day)
                                    .mapToLong(day -> day.epochs().size() + day.repeated())
                                    .sum());
                }
                KinematicEstimator estimator = estimator(orbit, opened, workers);
                terminal.warnings().forEach(outcome.putArray("warnings")::add);
                PieceFiles.store(estimator, place, options.folder(spec), terminal, outcome.putArray("pieces")::add);
                return outcome.put("strays", estimator.strayEpochs());
            }
        }

        @Override
        public void gather(Run run, JsonNode totals, Stream<JsonNode> outcomes) {
            List<JsonNode> all = outcomes.toList();
            all.forEach(outcome -> outcome.path("warnings").forEach(warning -> terminal.warn(warning.asText())));
            OrbitPieces pieces = new OrbitPieces(run, totals);
            pieces.addStrays(totals.path("strays").asLong());
            for (JsonNode outcome : all) {
                pieces.addStrays(outcome.path("strays").asLong());
                outcome.path("pieces").forEach(pieces::add);
            }
            solve(run, pieces, totals.path("satellite").asText());
        }
    }
}
