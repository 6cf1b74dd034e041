package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.files.Instrument;
import org.oblate.orbit.files.InstrumentArchive;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitReadOptions;
import org.oblate.orbit.files.OrbitSurvey;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.forces.Spacecraft;
import org.oblate.orbit.kinematic.KinematicSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The inputs of 'estimate' beside the orbit and the background. */
final class AuxiliaryOptions {
    /** A {@link Spacecraft}, or another way. */
    enum Shape {
        CHAMP,
        GRACE,
        GRACE_FO,
        GOCE,
        SWARM,
        GENERIC,
        NONE
    }

    @Option(
            names = "--accelerometer",
            paramLabel = "PATH",
            description =
                    "Measured surface forces: GRACE Level-1B or GROOPS files, or a folder. Bias and scale are estimated. Needs --attitude.")
    List<Path> accelerometer = new ArrayList<>();

    @Option(names = "--attitude", paramLabel = "PATH", description = "The star camera files that go with them.")
    List<Path> attitude = new ArrayList<>();

    @Option(
            names = "--spacecraft",
            paramLabel = "NAME",
            description =
                    "The shape on which drag and radiation pressure are modelled: champ, grace, grace-fo, goce, swarm, generic or none. Default: the one that the orbit names, else generic; none with an accelerometer or --forces none.")
    @Nullable
    Shape spacecraft;

    @Option(
            names = "--crust-fixed",
            description =
                    "The positions count from the crust, as those from GNSS products in the IGS convention do: add the ocean tides' geocenter motion.")
    boolean crustFixed;

    @Mixin
    DealiasingOptions dealiasing = new DealiasingOptions();

    @Option(
            names = "--fill",
            paramLabel = "ORBIT",
            description = "A reduced-dynamic orbit along which to carry arcs across gaps. Its positions get no weight.")
    List<Path> fill = new ArrayList<>();

    /** The inputs, read and checked. Close it to free their scratch files. */
    final class Opened implements AutoCloseable {
        private final List<Runnable> closers = new ArrayList<>();
        private final UnaryOperator<List<Path>> needed;

        /** Reads only those files of each kind that are picked. */
        Opened(UnaryOperator<List<Path>> needed) {
            this.needed = needed;
        }

        KinematicSettings apply(
                KinematicSettings base, ForceSettings forces, OrbitReadOptions stated, Workers workers) {
            KinematicSettings settings =
                    base.withForces(dealiasing.addTo(forces, needed)).withCrustFixedOrigin(crustFixed);
            if (!accelerometer.isEmpty()) {
                settings = settings.withAccelerometer(
                        open(Instrument.ACCELEROMETER, accelerometer, workers),
                        open(Instrument.ATTITUDE, attitude, workers));
            }
            if (!fill.isEmpty()) {
                OrbitArchive orbit = readFill(stated, chosen -> OrbitArchive.read(needed.apply(fill), chosen, workers));
                closers.add(orbit::close);
                settings = settings.withFill(orbit);
            }
            return spacecraft == null
                    ? settings
                    : switch (spacecraft) {
                        case GENERIC -> settings.withGenericSpacecraft();
                        case NONE -> settings.withoutSpacecraft();
                        default -> settings.withSpacecraft(Spacecraft.valueOf(spacecraft.name()));
                    };
        }

        private InstrumentArchive open(Instrument instrument, List<Path> files, Workers workers) {
            InstrumentArchive archive = InstrumentArchive.read(instrument, needed.apply(files), workers);
            closers.add(archive::close);
            return archive;
        }

        @Override
        public void close() {
            closers.forEach(Runnable::run);
        }
    }

    /** What the user stated about the orbit applies to the second one only where that does not speak for itself. */
    private static <T> T readFill(OrbitReadOptions stated, Function<OrbitReadOptions, T> reader) {
        try {
            return reader.apply(OrbitReadOptions.none());
        } catch (InputException e) {
            return reader.apply(stated);
        }
    }

    void check() {
        InputException.require(
                accelerometer.isEmpty() == attitude.isEmpty(), "--accelerometer and --attitude go together");
    }

    List<List<Path>> inputs() {
        return List.of(accelerometer, attitude, dealiasing.paths, fill);
    }

    /** Reads and checks all files, and returns the days on which each is needed. */
    Map<Path, DaySpan> spans(OrbitReadOptions stated, Workers workers) {
        Map<Path, DaySpan> spans = new HashMap<>(dealiasing.spans());
        spans.putAll(InstrumentArchive.spans(Instrument.ACCELEROMETER, accelerometer, workers));
        spans.putAll(InstrumentArchive.spans(Instrument.ATTITUDE, attitude, workers));
        if (!fill.isEmpty()) {
            readFill(stated, chosen -> OrbitSurvey.of(fill, chosen, workers))
                    .spans()
                    .forEach((file, span) -> spans.put(file, span.widened(1)));
        }
        return spans;
    }
}
