package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.orbit.files.Instrument;
import org.oblate.orbit.files.InstrumentArchive;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.gradients.Axes;
import org.oblate.orbit.gradients.Component;
import org.oblate.orbit.gradients.GradientReader;
import org.oblate.orbit.gradients.GradientTrack;
import org.oblate.orbit.reference.ReferenceData;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of 'gradients'. */
final class GradientInputs {
    @Parameters(
            paramLabel = "FILE",
            description = "Files or folders of gradients: tables with named columns, or GROOPS gradiometer files.")
    List<Path> gradients = new ArrayList<>();

    @Option(
            names = "--components",
            split = ",",
            paramLabel = "LIST",
            description = "Any of xx, yy, zz, xy, xz and yz. Default: all that the files hold.")
    List<Component> components = new ArrayList<>();

    @Option(
            names = "--axes",
            paramLabel = "FRAME",
            description =
                    "north (x north, y west, z up), or instrument, which --attitude implies. One of the two must be stated.")
    @Nullable
    Axes axes;

    @Option(
            names = "--attitude",
            paramLabel = "PATH",
            description = "Quaternions from the instrument's frame to the celestial one, as for estimate.")
    List<Path> attitude = new ArrayList<>();

    @Option(
            names = "--orbit",
            paramLabel = "PATH",
            description = "The orbit, in any format that estimate reads, for files without positions.")
    List<Path> orbit = new ArrayList<>();

    @Mixin
    OrbitInputOptions orbitOptions = new OrbitInputOptions();

    void check() {
        InputException.require(!gradients.isEmpty(), "no gradients were given; see 'oblate gradients --help'");
        axes = axes == null && !attitude.isEmpty() ? Axes.INSTRUMENT : axes;
        InputException.require(
                axes != null, "state the gradients' frame: --axes north, or --attitude for the instrument's");
        InputException.require(
                (axes == Axes.INSTRUMENT) != attitude.isEmpty(),
                "--axes instrument needs --attitude, and --axes north takes none");
    }

    GradientTrack read(Supplier<ReferenceData> reference, Workers workers) {
        try (OrbitArchive positions =
                        orbit.isEmpty() ? null : OrbitArchive.read(orbit, orbitOptions.options(), workers);
                InstrumentArchive turns =
                        attitude.isEmpty() ? null : InstrumentArchive.read(Instrument.ATTITUDE, attitude, workers)) {
            GradientReader reader = new GradientReader(reference, workers);
            reader = positions == null ? reader : reader.withOrbit(positions);
            return (turns == null ? reader : reader.withAttitude(turns)).read(InputFiles.expand(gradients), components);
        }
    }

    List<Path> files() {
        return InputFiles.expand(
                Stream.of(gradients, orbit, attitude).flatMap(List::stream).toList());
    }
}
