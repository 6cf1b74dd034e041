package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.InputException;
import org.oblate.geocenter.satellites.Satellite;
import org.oblate.geocenter.satellites.Satellites;
import org.oblate.orbit.forces.Sphere;
import org.oblate.orbit.perturbations.ObservedRate;
import picocli.CommandLine.Option;

/** Which zonals to estimate, and from what. */
final class ZonalOptions {
    /** The elements whose changes can be used. */
    enum Element {
        NODE,
        PERIGEE,
        ECCENTRICITY
    }

    @Option(
            names = "--zonals",
            split = ",",
            paramLabel = "N",
            description = "Estimate the zonals of these degrees, in place of predicting perturbations.")
    List<Integer> degrees = new ArrayList<>();

    @Option(
            names = "--rates",
            paramLabel = "FILE",
            description = "A table of observed rates, already free of Sun, Moon and tides, such as a run's rates.csv.")
    @Nullable
    Path table;

    @Option(
            names = "--use",
            split = ",",
            paramLabel = "ELEMENT",
            description =
                    "Any of node, perigee and eccentricity. Default: node and perigee for even zonals, eccentricity for odd ones.")
    List<Element> use = new ArrayList<>();

    @Option(
            names = "--area-to-mass",
            split = ",",
            paramLabel = "ID=VALUE",
            description =
                    "Reflectivity times cross-section over mass in m2/kg, for sunlight; 0 for none. Known for the laser satellites.")
    List<String> areaToMass = new ArrayList<>();

    boolean uses(ObservedRate rate) {
        Element element =
                switch (rate.kind()) {
                    case NODE -> Element.NODE;
                    case PERIGEE -> Element.PERIGEE;
                    case ECCENTRICITY, AMPLITUDE -> Element.ECCENTRICITY;
                };
        int parity = element == Element.ECCENTRICITY ? 1 : 0;
        return use.isEmpty() ? degrees.stream().anyMatch(n -> n % 2 == parity) : use.contains(element);
    }

    /** By the satellites' names in the orbit files. */
    Map<String, Double> areaToMass(List<String> satellites, Terminal terminal) {
        Map<String, Double> values = new HashMap<>();
        for (Satellite known : Satellites.builtIn().all()) {
            Sphere sphere = known.sphere();
            values.put(known.sp3Id(), sphere.reflectivity() * sphere.area() / sphere.mass());
        }
        for (String entry : areaToMass) {
            String[] sides = entry.split("=", -1);
            InputException.require(
                    sides.length == 2 && satellites.contains(sides[0]) && sides[1].matches("\\d*\\.?\\d+([eE]-?\\d+)?"),
                    "--area-to-mass: '" + entry + "' is not ID=VALUE, with one of " + String.join(", ", satellites));
            values.put(sides[0], Double.parseDouble(sides[1]));
        }
        satellites.stream()
                .filter(satellite -> !values.containsKey(satellite))
                .forEach(satellite -> terminal.warn("sunlight is not modelled for " + satellite
                        + ", which biases perigee and eccentricity; give --area-to-mass " + satellite + "=VALUE"));
        return values;
    }
}
