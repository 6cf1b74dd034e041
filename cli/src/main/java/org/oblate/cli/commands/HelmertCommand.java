package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.SolutionPeriod;
import org.oblate.geocenter.helmert.Helmert;
import org.oblate.geocenter.helmert.StationSolution;
import org.oblate.geocenter.stations.Site;
import org.oblate.geocenter.stations.StationFrame;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "helmert",
        description =
                "Finds the geocenter as the translation from station solutions to a frame. Stated constraints are removed.",
        footer =
                "%nExample:%n  oblate helmert laser/stations --reference SLRF2020.snx --post-seismic ITRF2020-psd-slr.snx")
final class HelmertCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SINEX", description = "Files or folders of station solutions with covariance.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "Required: the frame in SINEX, such as SLRF2008, SLRF2014 or SLRF2020.")
    private @Nullable Path reference;

    @Mixin
    private FrameOptions frameOptions = new FrameOptions();

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description =
                    "Combine all solutions of a week, month or year, or all. Default: only those of different centres for one span.")
    private @Nullable SolutionPeriod period;

    @Option(names = "--separate", description = "Combine nothing: a row for each file.")
    private boolean separate;

    @Option(
            names = "--max-residual",
            paramLabel = "M",
            description = "Drop a core station that is further off. Default: ${DEFAULT-VALUE}.")
    private double maxResidual = 0.3;

    @Option(
            names = "--compare",
            paramLabel = "FILE",
            description = "A published geocenter series to show beside the result. Repeatable.")
    private List<Path> compare = new ArrayList<>();

    @Mixin
    UnusedDataOption data = new UnusedDataOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        InputException.require(!files.isEmpty(), "no station solutions were given; see 'oblate helmert --help'");
        InputException.require(!separate || period == null, "--separate and --period contradict each other");
        Path frameFile = reference;
        if (frameFile == null) {
            throw new InputException("--reference is required: a frame in SINEX, such as SLRF2020");
        }
        Terminal terminal = new Terminal(spec, options.quiet);
        StationFrame frame = frameOptions.read(frameFile, terminal);
        Helmert helmert = new Helmert(frame, frameOptions.core(), maxResidual);
        PublishedSeries published = new PublishedSeries(compare, TideSystem.ZERO_TIDE, terminal);
        List<Path> inputs = InputFiles.expand(files).stream().distinct().toList();
        List<StationSolution> solutions = new ArrayList<>();
        Map<Path, String> damaged = new LinkedHashMap<>();
        for (Path file : inputs) {
            try {
                solutions.add(StationSolution.read(file, frame));
            } catch (InputException e) {
                damaged.put(file, String.valueOf(e.getMessage()));
            }
        }
        InputException.require(!solutions.isEmpty(), String.join("\n", damaged.values()));
        refuseCopies(solutions.stream().map(StationSolution::file).toList());
        warn(solutions, frame, terminal);
        Run run = Run.start(
                spec,
                options,
                terminal,
                Stream.of(
                                inputs.stream(),
                                Stream.of(frameFile),
                                Stream.ofNullable(frameOptions.postSeismic),
                                published.files().stream())
                        .flatMap(paths -> paths)
                        .toList());
        HelmertResults results = new HelmertResults(run);
        damaged.forEach(results::skip);
        groups(solutions).forEach(group -> results.fit(group, helmert));
        results.finish(published);
    }

    private List<List<StationSolution>> groups(List<StationSolution> solutions) {
        if (separate) {
            return solutions.stream()
                    .sorted(Comparator.comparing(StationSolution::epoch))
                    .map(List::of)
                    .toList();
        }
        return period == null ? StationSolution.bySharedSpan(solutions) : StationSolution.byPeriod(solutions, period);
    }

    private static void refuseCopies(List<Path> inputs) {
        Map<String, Path> seen = new HashMap<>();
        for (Path file : inputs) {
            Path twin = seen.put(InputFiles.sha256(file), file);
            InputException.require(twin == null, file + " is a copy of " + twin + "; using both would count it twice");
        }
    }

    private void warn(List<StationSolution> solutions, StationFrame frame, Terminal terminal) {
        warnOf(
                solutions.stream()
                        .filter(each -> each.offsets().span().days().days() > 400)
                        .map(each -> each.file().toString()),
                "a solution of many years is a frame, and its translation is no geocenter motion",
                terminal);
        solutions.stream()
                .filter(each -> !each.loose())
                .collect(Collectors.groupingBy(each -> each.constraints().detail(), TreeMap::new, Collectors.toList()))
                .forEach((cause, files) -> warnOf(
                        files.stream().map(each -> each.file().toString()),
                        "constraints cannot be removed (" + cause
                                + "), so the translation may be the constraint's and not the geocenter",
                        terminal));
        warnOf(
                solutions.stream()
                        .filter(each -> !each.hasCovariance())
                        .map(each -> each.file().toString()),
                "no covariance matrix, so the sigmas alone give the weights",
                terminal);
        warnOf(
                solutions.stream().flatMap(each -> each.offsets().unmatched().stream()),
                "stations that the frame lacks, or that a file gives twice, are left out",
                terminal);
        warnOf(
                solutions.stream()
                        .flatMap(each -> each.offsets().sites().stream())
                        .map(Site::code)
                        .filter(frame::lacksPostSeismic),
                "stations that need --post-seismic are not counted as core"
                        + (frameOptions.postSeismic == null
                                ? ""
                                : ", as that file has no model of this frame for them"),
                terminal);
    }

    private static void warnOf(Stream<String> subjects, String problem, Terminal terminal) {
        List<String> names = subjects.distinct().sorted().toList();
        if (!names.isEmpty()) {
            terminal.warn(problem + ": " + String.join(", ", names.subList(0, Math.min(20, names.size())))
                    + (names.size() > 20 ? " and " + (names.size() - 20) + " more" : ""));
        }
    }
}
