package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.LoveNumbers;
import picocli.CommandLine.Option;

/** How the Earth answers a load. */
final class EarthOptions {
    @Option(
            names = "--love",
            paramLabel = "FILE",
            description = "A table of load Love numbers with named columns. Default: PREM's.")
    @Nullable
    Path love;

    @Option(
            names = "--frame",
            paramLabel = "ORIGIN",
            description = "For degree 1: ce, cm or cf. Default: the table's own, which is ce for PREM.")
    LoveNumbers.@Nullable Origin frame;

    @Option(names = "--water-density", paramLabel = "RHO", description = "In kg/m^3. Default: ${DEFAULT-VALUE}.")
    double waterDensity = 1000;

    /** Settles the frame, so that it is written back with the other settings. */
    ElasticEarth earth() {
        LoveNumbers numbers = love == null ? LoveNumbers.prem() : LoveNumbers.read(love);
        frame = frame == null ? numbers.origin() : frame;
        return new ElasticEarth(frame == numbers.origin() ? numbers : numbers.in(frame), waterDensity);
    }

    /** The other inputs, and the table if there is one. */
    List<Path> with(List<Path> inputs) {
        return Stream.concat(inputs.stream(), Stream.ofNullable(love)).toList();
    }
}
