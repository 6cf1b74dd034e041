package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.CsvFile;
import org.oblate.core.text.InputException;
import org.oblate.orbit.files.Instrument;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.PositionCovariance;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.files.TuGrazWriter;
import org.oblate.orbit.gradients.Axes;
import org.oblate.orbit.gradients.Component;
import org.oblate.orbit.simulation.GradientSimulator;
import picocli.CommandLine.Option;

/** Gravity gradients in 'simulate'. */
final class SimulatedGradients {
    @Option(
            names = "--gradients",
            split = ",",
            paramLabel = "COMPONENTS",
            description = "Make these gravity gradients instead: any of xx, yy, zz, xy, xz and yz.")
    List<Component> components = new ArrayList<>();

    @Option(
            names = "--axes",
            paramLabel = "FRAME",
            description =
                    "Their frame: north (default) for a table, or instrument for GROOPS files with orbit and attitude.")
    Axes axes = Axes.NORTH;

    @Option(
            names = "--gradient-noise",
            paramLabel = "DENSITY",
            description = "Their white noise in mE per root Hz. Default: ${DEFAULT-VALUE}.")
    double density = 10;

    @Option(
            names = "--corner",
            paramLabel = "MHZ",
            description = "Below this many mHz, it rises as 1/f; 0 keeps it white. Default: ${DEFAULT-VALUE}.")
    double corner = 5;

    void check() {
        InputException.require(
                !isEmpty() || (axes == Axes.NORTH && density == 10 && corner == 5),
                "--axes, --gradient-noise and --corner need --gradients");
    }

    boolean isEmpty() {
        return components.isEmpty();
    }

    /** Checks the options now. The result does the work, and returns where the gradients are. */
    Function<Run, Path> writer(GradientSimulator simulator, long seed, int threads) {
        GradientSimulator.Noise noise = new GradientSimulator.Noise(1e-12 * density, 1e-3 * corner);
        return run -> {
            run.terminal.note("Simulating...");
            try (Workers workers = new Workers(threads)) {
                List<GradientSimulator.Reading> readings =
                        simulator.measure(EnumSet.copyOf(components), axes, noise, seed, workers);
                return axes == Axes.NORTH
                        ? writeTable(run.file("gradients.csv.gz"), readings)
                        : writeInstruments(run, readings);
            }
        };
    }

    private Path writeTable(Path file, List<GradientSimulator.Reading> readings) {
        Set<Component> chosen = EnumSet.copyOf(components);
        CsvFile.write(
                file,
                Stream.concat(
                                Stream.of("mjd_gps", "x_m", "y_m", "z_m"),
                                chosen.stream().map(c -> c.keyword() + "_e"))
                        .toList(),
                readings.stream()
                        .map(reading -> Stream.of(
                                        Stream.of(reading.time().mjd()),
                                        Arrays.stream(reading.position().toArray())
                                                .boxed(),
                                        chosen.stream()
                                                .map(c -> 1e9 * reading.values().get(c.index())))
                                .<Object>flatMap(cells -> cells)
                                .toList()));
        return file;
    }

    private static Path writeInstruments(Run run, List<GradientSimulator.Reading> readings) {
        SortedMap<TimeTag, double[]> gradients = new TreeMap<>();
        SortedMap<TimeTag, double[]> attitude = new TreeMap<>();
        for (GradientSimulator.Reading reading : readings) {
            gradients.put(
                    reading.time(),
                    reading.values().stream().mapToDouble(Double::doubleValue).toArray());
            Rotation turn = reading.attitude().orElseThrow();
            // Hipparchus counts the angle the other way.
            attitude.put(reading.time(), new double[] {-turn.getQ0(), turn.getQ1(), turn.getQ2(), turn.getQ3()});
        }
        TuGrazWriter.write(
                run.file("orbit.txt.gz"),
                "Simulated orbit of a gradiometer",
                readings.stream()
                        .map(reading ->
                                new OrbitEpoch(reading.time(), reading.position(), PositionCovariance.UNKNOWN)));
        Instrument.ATTITUDE.write(run.file("attitude.txt.gz"), attitude);
        Path file = run.file("gradients.txt.gz");
        Instrument.GRADIOMETER.write(file, gradients);
        return file;
    }
}
