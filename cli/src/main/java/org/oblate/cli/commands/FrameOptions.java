package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.geocenter.stations.CoreStations;
import org.oblate.geocenter.stations.StationFrame;
import picocli.CommandLine.Option;

/** What goes with a terrestrial frame, for 'slr' and 'helmert'. */
final class FrameOptions {
    @Option(
            names = "--post-seismic",
            paramLabel = "FILE",
            description = "The post-seismic models of the same ITRF, in SINEX. SLRF2014 and SLRF2020 need them.")
    @Nullable
    Path postSeismic;

    @Option(
            names = "--core-stations",
            split = ",",
            paramLabel = "LIST",
            description = "Codes, with years if needed: 7090,7810:1998-,8834:1996-2009. Default: the ILRS list.")
    List<String> core = new ArrayList<>();

    StationFrame read(Path file, Terminal terminal) {
        StationFrame frame = StationFrame.read(file);
        warnOfUnknown("--core-stations", core.stream().map(item -> item.strip().split(":", 2)[0]), frame, terminal);
        if (postSeismic == null) {
            return frame;
        }
        StationFrame moving = frame.withPostSeismic(postSeismic);
        String both = postSeismic.getFileName() + " and " + frame.name();
        moving.postSeismicMismatch()
                .ifPresent(sign -> terminal.warn(
                        both + " are of different frames (" + sign + "); together they put stations centimetres off"));
        return moving;
    }

    static void warnOfUnknown(String option, Stream<String> codes, StationFrame frame, Terminal terminal) {
        List<String> unknown = codes.filter(code -> !frame.has(code)).distinct().toList();
        if (!unknown.isEmpty()) {
            terminal.warn(option + " names stations that " + frame.name() + " lacks: " + String.join(", ", unknown));
        }
    }

    CoreStations core() {
        return core.isEmpty() ? CoreStations.ilrs() : CoreStations.of(core);
    }
}
