package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.Interval;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.Load;
import org.oblate.loading.earth.LoadFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Files of load coefficients. Those of one time are added; those of different times form a series. */
final class LoadInputs {
    @Parameters(
            paramLabel = "LOAD",
            description = "Load coefficients: a run's loads folder, or ETideLoad's files. Those of one time are added.")
    List<Path> loads = new ArrayList<>();

    @Option(names = "--medium", paramLabel = "KIND", description = "water (default) or air, for files that do not say.")
    Load.Medium medium = Load.Medium.WATER;

    List<Path> files() {
        InputException.require(!loads.isEmpty(), "no load coefficients were given");
        return InputFiles.expand(loads);
    }

    /** Warns where some times have fewer models than others, since a series would then jump. */
    NavigableMap<Interval, List<Path>> byTime(Terminal terminal) {
        List<Path> files = files();
        InputException.require(
                files.stream()
                                .map(file -> file.toAbsolutePath().normalize())
                                .distinct()
                                .count()
                        == files.size(),
                "a load file is given twice");
        NavigableMap<Interval, List<Path>> groups =
                files.stream().collect(Collectors.groupingBy(LoadFile::time, TreeMap::new, Collectors.toList()));
        for (Interval time : groups.keySet()) {
            Interval next = groups.higherKey(time);
            InputException.require(
                    next == null || (!time.equals(Interval.UNDATED) && time.overlap(next) == 0),
                    "the loads of " + time + " and " + next
                            + " cannot form one series; analyse all models with the same --period");
        }
        if (groups.getOrDefault(Interval.UNDATED, List.of()).size() > 1) {
            terminal.warn(
                    "the files have no dates, and are added up; for a series, put a date such as 2019-09-03 in each name");
        }
        if (groups.values().stream().map(List::size).distinct().count() > 1) {
            terminal.warn("some times have fewer models than others, so the sum jumps there");
        }
        return groups;
    }

    /** The sum of the files, for each medium. */
    List<Load> read(List<Path> files, ElasticEarth earth) {
        Map<Load.Medium, Load> sums = new EnumMap<>(Load.Medium.class);
        files.stream()
                .map(file -> LoadFile.read(file, earth.waterDensity(), medium))
                .forEach(load -> sums.merge(load.medium(), load, Load::plus));
        return List.copyOf(sums.values());
    }
}
