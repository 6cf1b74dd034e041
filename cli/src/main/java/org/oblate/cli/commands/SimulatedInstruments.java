package org.oblate.cli.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.InputException;
import org.oblate.orbit.files.Instrument;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.forces.Spacecraft;
import org.oblate.orbit.simulation.OrbitSimulator;
import picocli.CommandLine.Option;

/** Surface forces in 'simulate', and the accelerometer and attitude files that measure them. */
final class SimulatedInstruments {
    @Option(
            names = "--spacecraft",
            paramLabel = "NAME",
            description =
                    "Let drag and radiation pressure act on champ, grace, grace-fo, goce or swarm, and write accelerometer and attitude files.")
    @Nullable
    Spacecraft spacecraft;

    @Option(
            names = "--accelerometer-scale",
            split = ",",
            paramLabel = "X,Y,Z",
            hideParamSyntax = true,
            description = "The true force is scale times reading plus bias. Default: 1,1,1.")
    List<Double> scale = new ArrayList<>();

    @Option(
            names = "--accelerometer-bias",
            split = ",",
            paramLabel = "X,Y,Z",
            hideParamSyntax = true,
            description = "In m/s^2. Default: 0,0,0.")
    List<Double> bias = new ArrayList<>();

    private final SortedMap<TimeTag, double[]> readings = new TreeMap<>();
    private final SortedMap<TimeTag, double[]> attitude = new TreeMap<>();

    boolean isUnused() {
        return spacecraft == null && scale.isEmpty() && bias.isEmpty();
    }

    OrbitSimulator addTo(OrbitSimulator simulator) {
        InputException.require(
                spacecraft != null || (scale.isEmpty() && bias.isEmpty()), "an accelerometer needs --spacecraft");
        InputException.require(
                scale.isEmpty() || (scale.size() == 3 && scale.stream().allMatch(value -> value > 0)),
                "--accelerometer-scale takes three positive values");
        InputException.require(bias.isEmpty() || bias.size() == 3, "--accelerometer-bias takes three values");
        return spacecraft == null
                ? simulator
                : simulator.withSpacecraft(spacecraft, (time, acceleration, quaternion) -> {
                    double[] reading = acceleration.toArray();
                    Arrays.setAll(
                            reading,
                            i -> (reading[i] - (bias.isEmpty() ? 0 : bias.get(i)))
                                    / (scale.isEmpty() ? 1 : scale.get(i)));
                    readings.put(time, reading);
                    attitude.put(time, quaternion);
                });
    }

    void write(Run run) {
        if (spacecraft != null) {
            Instrument.ACCELEROMETER.write(run.file("accelerometer.txt.gz"), readings);
            Instrument.ATTITUDE.write(run.file("attitude.txt.gz"), attitude);
        }
    }
}
