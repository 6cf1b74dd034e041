package org.oblate.cli.commands;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.SolutionPeriod;
import org.oblate.core.transform.Lattice;
import org.oblate.loading.analysis.LandMask;
import org.oblate.loading.analysis.LoadAnalysis;
import org.oblate.loading.analysis.MassGrids;
import org.oblate.loading.analysis.Preset;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.Load;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Turns grids of water, air pressure or sea level into load and Stokes coefficients.",
        footer = "%nExample:%n  oblate load analyse gldas/ --preset gldas-noah --degree 60 --out water")
final class LoadAnalyseCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "GRID", description = "netCDF or text grids of one model, as files or folders.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "gldas-noah, era5-pressure, ncep-pressure, sea-level or bottom-pressure.")
    private @Nullable Preset preset;

    @Option(
            names = "--variable",
            split = ",",
            paramLabel = "NAMES",
            description = "The variables to add up, instead of a preset's.")
    private List<String> variables = new ArrayList<>();

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            description = "For a file that does not state them: kg/m2, m, cm, mm, Pa, hPa or dbar.")
    private @Nullable String units;

    @Option(
            names = "--medium",
            paramLabel = "KIND",
            description = "water or air, which lies above a station. Default: the preset's, else water.")
    private Load.@Nullable Medium medium;

    @Option(
            names = "--degree",
            paramLabel = "N",
            description = "Default: ${DEFAULT-VALUE}. A grid of N rows reaches about degree N.")
    private int degree = 60;

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "Means by week, month (default), year or all; or epoch, for each grid alone.")
    private String period = "month";

    @Option(
            names = "--reference",
            paramLabel = "DAYS",
            description = "The mean to subtract: all (default), none, or FIRST/LAST such as 2004-01-01/2009-12-31.")
    private String reference = "all";

    @Option(names = "--regional", description = "The grid covers part of the globe; take the load as zero elsewhere.")
    private boolean regional;

    @Option(
            names = "--mask",
            paramLabel = "FILE",
            description = "Land polygons, or a grid that is 1 on land and 0 on water, for the next three options.")
    private @Nullable Path mask;

    @Option(names = "--keep", paramLabel = "PART", description = "Keep the load on land or on the ocean alone.")
    private @Nullable Part keep;

    @Option(names = "--inverted-barometer", description = "Replace pressure over the ocean by its mean there.")
    private boolean invertedBarometer;

    @Option(names = "--conserve-mass", description = "Balance the load's total mass with an even layer on the ocean.")
    private boolean conserveMass;

    @Mixin
    private EarthOptions earthOptions = new EarthOptions();

    @Mixin
    UnusedDataOption data = new UnusedDataOption();

    @Mixin
    private RunOptions options = new RunOptions();

    enum Part {
        LAND,
        OCEAN
    }

    @Override
    public void run() {
        InputException.require(!files.isEmpty(), "no grids were given; see 'oblate load analyse --help'");
        Terminal terminal = new Terminal(spec, options.quiet);
        ElasticEarth earth = earthOptions.earth();
        MassGrids grids =
                new MassGrids(files, preset, variables, Objects.requireNonNullElse(units, ""), earth.waterDensity());
        InputException.require(
                regional || grids.isGlobal(),
                files.get(0)
                        + ": the grid is regional, and the analysis is global; add --regional if the load is zero elsewhere");
        grids.warnings().forEach(terminal::warn);
        try (Workers workers = new Workers(options.threads)) {
            LoadAnalysis analysis = new LoadAnalysis(grids, degree, earth.waterDensity(), workers)
                    .by(period())
                    .of(Objects.requireNonNullElse(medium, grids.medium()));
            applyReference(analysis);
            applyMask(analysis, grids.lattice(), terminal);
            Run run = Run.start(
                    spec,
                    options,
                    terminal,
                    earthOptions.with(Stream.concat(InputFiles.expand(files).stream(), Stream.ofNullable(mask))
                            .toList()));
            LoadResults results = new LoadResults(run.alsoReplacing("loads/.*"), earth);
            terminal.withProgress("Analysing", progress -> analysis.run(load -> results.add(List.of(load)), progress));
            analysis.warnings().forEach(terminal::warn);
            grids.variables().forEach(run.summary.putArray("variables")::add);
            run.summary.put("cells_dropped_as_ice", analysis.droppedCells());
            terminal.note("Added " + String.join(", ", grids.variables())
                    + (analysis.droppedCells() > 0
                            ? "; dropped " + analysis.droppedCells() + " cells of ice sheet."
                            : "."));
            results.finish("Surface load to degree " + degree);
        }
    }

    private Optional<SolutionPeriod> period() {
        try {
            return period.equalsIgnoreCase("epoch")
                    ? Optional.empty()
                    : Optional.of(Choices.parse(SolutionPeriod.class, period));
        } catch (CommandLine.TypeConversionException e) {
            throw new InputException("--period: " + e.getMessage() + ", epoch", e);
        }
    }

    private void applyReference(LoadAnalysis analysis) {
        if (reference.equalsIgnoreCase("none")) {
            analysis.absolute();
        } else if (!reference.equalsIgnoreCase("all")) {
            String[] days = reference.split("/", 2);
            try {
                analysis.relativeTo(new DaySpan(LocalDate.parse(days[0]), LocalDate.parse(days[days.length - 1])));
            } catch (DateTimeException | IllegalArgumentException e) {
                throw new InputException(
                        "--reference is '" + reference
                                + "'; expected all, none, or two days like 2004-01-01/2009-12-31",
                        e);
            }
        }
    }

    private void applyMask(LoadAnalysis analysis, Lattice lattice, Terminal terminal) {
        Set<LandMask.Step> steps = EnumSet.noneOf(LandMask.Step.class);
        steps.addAll(invertedBarometer ? Set.of(LandMask.Step.INVERTED_BAROMETER) : Set.of());
        steps.addAll(
                keep == null
                        ? Set.of()
                        : Set.of(keep == Part.LAND ? LandMask.Step.LAND_ONLY : LandMask.Step.OCEAN_ONLY));
        steps.addAll(conserveMass ? Set.of(LandMask.Step.CONSERVE_MASS) : Set.of());
        InputException.require(
                steps.isEmpty() == (mask == null),
                "--mask goes together with --keep, --inverted-barometer or --conserve-mass");
        if (mask != null) {
            LandMask land = new LandMask(mask, lattice);
            if (land.uncoveredShare() > 0.001) {
                terminal.warn(String.format(
                        Locale.ROOT,
                        "%s does not cover %.1f %% of the Earth, which is taken as ocean",
                        mask,
                        100 * land.uncoveredShare()));
            }
            analysis.masked(land, steps);
        }
    }
}
