package org.oblate.cli.commands;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.time.SolutionPeriod;
import org.oblate.estimation.iterative.Regularisation;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.solving.DenseMemory;
import org.oblate.orbit.gradients.GradientEstimator;
import org.oblate.orbit.gradients.GradientSettings;
import org.oblate.orbit.gradients.GradientTrack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "gradients",
        description =
                "Turns a satellite's gravity gradients into a field, by dense normal equations or, at high degrees, iteratively.",
        footer =
                "%nExample, with nothing to download:%n  oblate simulate --gradients zz --degree 40 --data builtin --out sim%n"
                        + "  oblate gradients sim/gradients.csv.gz --axes north --background sim/background.gfc --degree 40")
final class GradientsCommand implements Runnable {
    /** Above this, the dense solver takes many times as long. */
    private static final int DENSE_DEGREE = 60;

    /** How the least-squares problem is solved. */
    enum Solver {
        DENSE,
        ITERATIVE
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private GradientInputs inputs = new GradientInputs();

    @Mixin
    private BackgroundOptions background = new BackgroundOptions(360);

    @Option(
            names = "--degree",
            paramLabel = "N",
            description = "The highest degree to estimate. Default: ${DEFAULT-VALUE}.")
    private int degree = DENSE_DEGREE;

    @Option(names = "--min-degree", paramLabel = "N", description = "The lowest. Default: ${DEFAULT-VALUE}.")
    private int minDegree = 2;

    @Option(
            names = "--solver",
            paramLabel = "SOLVER",
            description = "dense, which also stores normal equations, or iterative. Default: dense up to degree 60.")
    private @Nullable Solver solver;

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            description = "Of the iterative solver. Default: ${DEFAULT-VALUE}.")
    private int maxIterations = 100;

    @Option(
            names = "--filter-order",
            paramLabel = "N",
            description =
                    "The longest noise filter, in samples; 0 for white noise or uneven epochs. Default: ${DEFAULT-VALUE}.")
    private int filterOrder = 200;

    @Option(
            names = "--drift-terms",
            paramLabel = "N",
            description =
                    "For each component and day: 0, 1 for a bias, or 2 for a drift too. Default: ${DEFAULT-VALUE}.")
    private int driftTerms = 2;

    @Mixin
    private SolveOptions solve = new SolveOptions();

    @Mixin
    private ReferenceOptions reference = new ReferenceOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        inputs.check();
        GradientSettings settings = new GradientSettings(minDegree, degree, filterOrder, driftTerms);
        boolean dense = chooseSolver(settings);
        Terminal terminal = new Terminal(spec, options.quiet);
        GravityModel model = background.read();
        try (Workers workers = new Workers(options.threads)) {
            GradientTrack track = inputs.read(() -> reference.open(spec), workers);
            if (solve.usesGap() && solve.gap == null) {
                solve.gap = Math.max(0.1, Math.rint(10 * track.gap()) / 10);
                terminal.note("The data leave polar caps of " + solve.gap + " degrees unseen.");
            }
            solve.check(SolutionPeriod.ALL);
            solve.checkNames(() -> Parameter.coefficients(minDegree, degree).stream());
            boolean varies = solve.trend || solve.annual || solve.semiannual;
            List<GradientTrack> parts =
                    track.byPeriod(varies ? SolutionPeriod.MONTH : Objects.requireNonNull(solve.period));
            InputException.require(
                    !varies || parts.size() > 1,
                    "terms in time are fitted to monthly equations, and the data lie within one month");
            Regularisation regularisation = new Regularisation(
                    solve.chosenConstraint().filter(each -> each.weight().isPresent()), solve.truncation());
            Run run = Run.start(
                            spec,
                            options,
                            terminal,
                            Stream.concat(inputs.files().stream(), Stream.of(background.file()))
                                    .toList())
                    .alsoReplacing("normals/.*");
            GradientResults results = new GradientResults(run, track);
            for (GradientTrack part : parts) {
                GradientEstimator estimator;
                try {
                    estimator = new GradientEstimator(part, model, settings, regularisation, workers, terminal::note);
                } catch (InputException e) {
                    results.skip(part, String.valueOf(e.getMessage()));
                    continue;
                }
                if (dense) {
                    results.store(part, estimator);
                } else {
                    results.iterate(part, estimator, solve, maxIterations);
                }
            }
            results.finish(solve);
        }
    }

    /** Returns whether it is the dense one. */
    private boolean chooseSolver(GradientSettings settings) {
        InputException.require(maxIterations >= 1, "--max-iterations must be at least 1");
        solver = solver != null
                ? solver
                : degree <= DENSE_DEGREE || solve.needsMatrix() ? Solver.DENSE : Solver.ITERATIVE;
        if (solver == Solver.DENSE) {
            DenseMemory.require(
                    settings.parameterCount(),
                    "use --solver iterative, lower --degree, or allow more with OBLATE_JAVA_OPTS=-Xmx...");
        } else {
            InputException.require(
                    !solve.needsMatrix(),
                    "--window, --fix, --eliminate, terms in time, --export and estimated weights need --solver dense");
        }
        return solver == Solver.DENSE;
    }
}
