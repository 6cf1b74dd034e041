package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.geocenter.ranges.CrdWriter;
import org.oblate.geocenter.satellites.Satellite;
import org.oblate.geocenter.satellites.Satellites;
import org.oblate.geocenter.simulation.RangeSimulator;
import picocli.CommandLine.Option;

/** Laser ranges in 'simulate'. */
final class SimulatedRanges {
    @Option(
            names = "--ranges",
            split = ",",
            paramLabel = "SATELLITES",
            description = "Make laser ranges to these instead, such as lageos1,lageos2, with stations and orbits.")
    List<String> names = new ArrayList<>();

    boolean isEmpty() {
        return names.isEmpty();
    }

    /** Checks the names now. The result does the work, and returns where the ranges are. */
    Function<Run, Path> writer(RangeSimulator simulator, long seed, int threads) {
        Satellites known = Satellites.builtIn();
        List<Satellite> satellites = names.stream()
                .map(name -> known.named(name)
                        .orElseThrow(() -> new InputException("--ranges: '" + name + "' is not one of "
                                + known.all().stream().map(Satellite::name).toList())))
                .distinct()
                .toList();
        return run -> {
            run.terminal.note("Simulating...");
            try (Workers workers = new Workers(threads)) {
                for (RangeSimulator.Tracking tracking :
                        workers.map(satellites, satellite -> simulator.track(satellite, seed))) {
                    String name = tracking.orbit().satellite().name();
                    CrdWriter.write(run.file("ranges/" + name + ".np2"), "Simulated by Oblate", tracking.passes());
                    tracking.orbit().write(run.file("orbits/" + name + ".sp3"));
                }
            }
            simulator.writeStations(run.file("stations.snx"));
            return run.folder.resolve("ranges");
        };
    }
}
