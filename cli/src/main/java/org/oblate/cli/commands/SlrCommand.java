package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.oblate.cli.report.Report;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.SolutionPeriod;
import org.oblate.geocenter.laser.LaserEstimator;
import org.oblate.geocenter.laser.LaserSettings;
import org.oblate.geocenter.ranges.RangeArchive;
import org.oblate.geocenter.satellites.Satellites;
import org.oblate.geocenter.satellites.StartingOrbits;
import org.oblate.geocenter.stations.Network;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.reference.ReferenceData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "slr",
        description =
                "Turns laser ranges into J2, other low degrees and the geocenter, with normal equations, station solutions and orbits.",
        footer = "%nExample:%n  oblate slr lageos1/ lageos2/ --orbits sp3/ --stations SLRF2020.snx \\%n"
                + "      --eccentricities ecc_xyz.snx --ocean-loading ilrs.blq --background ITSG-Grace2018s.gfc")
final class SlrCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CRD", description = "Files or folders of normal points, in CRD 1 or 2.")
    private List<Path> ranges = new ArrayList<>();

    @Option(
            names = "--orbits",
            paramLabel = "PATH",
            description = "Required: starting orbits as SP3, CPF or two-line elements, or a folder. Repeatable.")
    private List<Path> orbits = new ArrayList<>();

    @Mixin
    private NetworkOptions stations = new NetworkOptions();

    @Mixin
    private BackgroundOptions background = new BackgroundOptions(120);

    @Mixin
    private LaserOptions laser = new LaserOptions();

    @Option(
            names = "--compare",
            paramLabel = "FILE",
            description = "A published series of C20 or geocenter to show beside the result. Repeatable.")
    private List<Path> compare = new ArrayList<>();

    @Mixin
    private ForceOptions forces = new ForceOptions();

    @Mixin
    private DealiasingOptions dealiasing = new DealiasingOptions();

    @Mixin
    private SolveOptions solve = new SolveOptions();

    @Mixin
    private ReferenceOptions reference = new ReferenceOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        InputException.require(!ranges.isEmpty(), "no normal points were given; see 'oblate slr --help'");
        InputException.require(
                !orbits.isEmpty(), "--orbits is required: starting orbits as SP3, CPF or two-line elements");
        Path field = background.file();
        Terminal terminal = new Terminal(spec, options.quiet);
        ReferenceData data = reference.open(spec);
        data.loadInBackground();
        ForceSettings chosenForces = dealiasing.addTo(forces.settings(data));
        LaserSettings settings = laser.settings(chosenForces);
        solve.check(SolutionPeriod.WEEK);
        solve.checkNames(laser::parameters);
        Network network = stations.read(chosenForces, terminal);
        Satellites satellites = laser.satellites();
        FrameOptions.warnOfUnknown(
                "--satellites",
                satellites.all().stream().flatMap(each -> each.byStation().keySet().stream()),
                network.frame(),
                terminal);
        GravityModel model = background.read();
        PublishedSeries published =
                new PublishedSeries(compare, model.conventions().tideSystem(), terminal);
        try (Workers workers = new Workers(options.threads)) {
            RangeArchive archive = RangeArchive.read(ranges, workers);
            archive.rejections().notes().stream().limit(LaserResults.MAX_NOTES).forEach(terminal::warn);
            StartingOrbits starts = new StartingOrbits(orbits, satellites, data, workers);
            LaserEstimator estimator =
                    new LaserEstimator(archive.passes(), satellites, starts, network, model, data, settings);
            ReferenceOptions.warnOf(data, estimator.span().last(), terminal);
            List<Path> inputs = Stream.of(
                            archive.files(),
                            starts.files(),
                            stations.files(),
                            List.of(field),
                            laser.files(),
                            InputFiles.expand(dealiasing.paths),
                            published.files())
                    .flatMap(List::stream)
                    .toList();
            Run run = Run.start(spec, options, terminal, inputs).alsoReplacing("(normals|stations|orbits)/.*");
            LaserResults results = new LaserResults(run);
            terminal.withProgress(
                    "Fitting orbits",
                    progress -> estimator.solve(
                            workers,
                            week -> progress.accept((double) results.add(week) / estimator.weekCount()),
                            failure -> progress.accept((double) results.add(failure) / estimator.weekCount())));
            results.finish(archive.rejections(), estimator.rejections());
            PeriodSolutions solutions = new PeriodSolutions(run, solve, Integer.MAX_VALUE)
                    .solve(solve.group(results.normals()), share -> {});
            solutions.series().append(results.residuals()::columns);
            solutions.print(solve.constraint != null);
            terminal.print("");
            terminal.print(results.residuals().bySatellite());
            solutions.finish(report(solutions, results, published));
        }
    }

    private Report report(PeriodSolutions solutions, LaserResults results, PublishedSeries published) {
        SeriesTable series = solutions.series();
        Report report = new Report(
                "Low degrees and geocenter from laser ranging",
                solutions.figures().headline()
                        + (series.hasGeocenter() ? " " + GeocenterFigure.headline(series.geocenter()) : ""));
        published.addJ2(report, series.rows());
        if (series.hasGeocenter()) {
            published.addGeocenter(report, series.geocenter());
        }
        published.addDifferences(report);
        results.residuals().addTo(report);
        return report;
    }
}
