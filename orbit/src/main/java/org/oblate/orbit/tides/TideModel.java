package org.oblate.orbit.tides;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.text.Digests;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.ReferenceFiles;
import org.orekit.data.BodiesElements;

/** An ocean or air tide model, as changes of the Stokes coefficients from degree 2 up. Immutable. */
public final class TideModel {
    private final List<Wave> waves;
    private final int degree;
    private final String description;
    private final List<String> warnings;

    private TideModel(List<Wave> waves, int degree, String source, List<String> turned, List<String> warnings) {
        this.waves = waves;
        this.degree = degree;
        this.warnings = warnings;
        long minor = waves.stream()
                        .flatMap(wave -> wave.lines.keySet().stream())
                        .distinct()
                        .count()
                - waves.size();
        this.description = source + ": " + waves.size() + " waves to degree "
                + waves.stream().mapToInt(Wave::degree).max().orElse(0)
                + (minor > 0 ? ", " + minor + " more by admittance" : "")
                + (turned.isEmpty()
                        ? ""
                        : "; the wrong sign of the 18.6-year wave is corrected (" + String.join(", ", turned) + ")");
    }

    /**
     * Reads an ocean model. An 18.6-year wave of the wrong sign, as in the IERS's FES2004 file, is turned.
     *
     * @param paths files in the IERS layout, TU Graz's list of files, or folders; empty for the reference data's model
     * @param minorWaves whether to add the waves that follow by admittance
     */
    public static TideModel ocean(
            List<Path> paths, ReferenceData reference, int degree, Conventions conventions, boolean minorWaves) {
        List<Path> files = paths.isEmpty() ? reference.files().of(ReferenceFiles.Kind.OCEAN_TIDES) : starts(paths);
        List<Wave> waves = files.isEmpty() ? OrekitTides.read(reference, degree) : read(files, degree, conventions);
        String source = files.isEmpty() ? "the reference data's (" + digest(waves) + ")" : name(files);
        if (!minorWaves) {
            waves.forEach(
                    wave -> wave.frequency.ifPresent(own -> wave.lines.keySet().retainAll(Set.of(own))));
        } else if (files.stream().noneMatch(GrazTideFiles::isList)) {
            Admittance.addMinorWaves(waves);
        }
        List<String> turned = Equilibrium.turnNodalWaves(waves);
        List<String> warnings = new ArrayList<>();
        List<String> unlikely = Equilibrium.unlikely(waves);
        if (!unlikely.isEmpty()) {
            warnings.add(source
                    + ": long-period waves are far from the equilibrium tide in C20, so check the unit in the header and the signs: "
                    + String.join(", ", unlikely));
        }
        List<String> lacking = Stream.of("145.555", "165.555", "255.555", "273.555")
                .filter(number -> waves.stream().noneMatch(wave -> wave.lines.containsKey(Doodson.of(number))))
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add(source + ": the ocean tides lack the main waves " + String.join(", ", lacking)
                    + "; the file may be cut off, or hold air tides");
        }
        return new TideModel(waves, degree, source, turned, List.copyOf(warnings));
    }

    /** Reads a model of the air's tides, from such paths as an ocean model. They are driven by heat, so no waves are inferred. */
    public static TideModel air(List<Path> paths, int degree, Conventions conventions) {
        List<Path> files = starts(paths);
        return new TideModel(read(files, degree, conventions), degree, name(files), List.of(), List.of());
    }

    /** All the files that a model at these paths is read from. */
    public static List<Path> files(List<Path> paths) {
        return starts(paths).stream()
                .flatMap(file -> GrazTideFiles.isList(file) ? GrazTideFiles.files(file).stream() : Stream.of(file))
                .toList();
    }

    /** Of a folder in TU Graz's layout, the list stands for all. */
    private static List<Path> starts(List<Path> paths) {
        return paths.stream()
                .map(path -> InputFiles.expand(List.of(path)))
                .flatMap(files -> files.stream().anyMatch(GrazTideFiles::isList)
                        ? files.stream().filter(GrazTideFiles::isList)
                        : files.stream())
                .toList();
    }

    private static List<Wave> read(List<Path> files, int degree, Conventions conventions) {
        List<Wave> waves = new ArrayList<>();
        Map<Doodson, Path> sources = new HashMap<>();
        for (Path file : files) {
            List<Wave> own = GrazTideFiles.isList(file)
                    ? GrazTideFiles.read(file, degree, conventions)
                    : IersTideFile.read(file, degree);
            own.stream()
                    .flatMap(wave -> wave.lines.keySet().stream())
                    .distinct()
                    .forEach(frequency -> {
                        Path other = sources.put(frequency, file);
                        if (other != null) {
                            throw new InputException(
                                    file,
                                    "and " + other + " both hold the wave " + frequency
                                            + ", which would count twice; ocean and air tides are given apart, with --ocean-tides and --air-tides");
                        }
                    });
            waves.addAll(own);
        }
        return waves;
    }

    private static String digest(List<Wave> waves) {
        MessageDigest digest = Digests.sha256();
        waves.forEach(wave -> {
            Digests.update(digest, wave.cosine);
            Digests.update(digest, wave.sine);
        });
        return "coefficients' sha256 " + Digests.hex(digest).substring(0, 16);
    }

    private static String name(List<Path> starts) {
        return starts.stream()
                .map(file -> Digests.named(file, files(List.of(file))))
                .collect(Collectors.joining(", "));
    }

    public int degree() {
        return degree;
    }

    /** The changes at one time, in the order of {@link Coefficient}. */
    public double[] at(BodiesElements elements) {
        double[] coefficients = new double[Coefficient.countTo(degree)];
        waves.forEach(wave -> wave.addTo(coefficients, frequency -> frequency.phase(elements)));
        return coefficients;
    }

    /** What looks wrong with the model. */
    public List<String> warnings() {
        return warnings;
    }

    /** Its files with their digests, and what was done to it. */
    @Override
    public String toString() {
        return description;
    }
}
