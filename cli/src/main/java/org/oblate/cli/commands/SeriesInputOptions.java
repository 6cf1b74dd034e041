package org.oblate.cli.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.GeocenterSign;
import org.oblate.estimation.series.files.ReadSettings;
import org.oblate.estimation.series.files.SeriesFile;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of {@code series}, and what the user states of them. */
final class SeriesInputOptions {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Oblate's series.csv, published series, tables with a date, year or mjd column, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "[FILE=]NAMES",
            description =
                    "Names for a table's columns, such as year,x_mm,y_mm,z_mm. Here and below, FILE is any part of a file's name; without it, all files are meant.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--input-tide-system",
            paramLabel = "[FILE=]SYSTEM",
            description = "zero-tide, tide-free or mean-tide. Default: as the file states, or as its C20 shows.")
    private List<String> tideSystems = new ArrayList<>();

    @Option(
            names = "--input-sign",
            paramLabel = "[FILE=]SIGN",
            description = "Of a geocenter in mm: cm-from-cf, or cf-from-cm as ITRF has it.")
    private List<String> signs = new ArrayList<>();

    @Option(
            names = "--input-dealiasing",
            paramLabel = "[FILE=]STATE",
            description = "Whether the signal of atmosphere and ocean is included or removed.")
    private List<String> dealiasing = new ArrayList<>();

    @Option(
            names = "--subtract-dealiasing",
            description = "Subtract the de-aliasing model where a file lists it, as CSR's monthly C20 does.")
    private boolean subtractDealiasing;

    @Option(names = "--filtered", description = "Take the filtered columns where a file has both kinds.")
    private boolean filtered;

    /** The files in their order, each under a label of its own. */
    Map<String, SeriesFile> read() {
        InputException.require(!inputs.isEmpty(), "no file is given; see 'oblate series --help'");
        Map<Path, Path> distinct = new LinkedHashMap<>();
        InputFiles.expand(inputs)
                .forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
        List<Path> absolute = List.copyOf(distinct.keySet());
        List<String> names =
                absolute.stream().map(file -> shortestName(file, absolute)).toList();
        Stream.of(columns, tideSystems, signs, dealiasing)
                .flatMap(List::stream)
                .forEach(statement -> InputException.require(
                        names.stream().anyMatch(name -> name.contains(target(statement))),
                        "'" + statement + "' names none of the files " + String.join(", ", names)));
        Map<String, SeriesFile> files = new LinkedHashMap<>();
        for (Path file : distinct.values()) {
            String name = names.get(files.size());
            String label = withoutEnding(name);
            boolean clashes = names.stream()
                            .filter(other -> withoutEnding(other).equals(label))
                            .count()
                    > 1;
            files.put(clashes || files.containsKey(label) ? name : label, SeriesFile.read(file, settings(name)));
        }
        return files;
    }

    private static String withoutEnding(String name) {
        return name.replaceFirst("(?<=.)\\.(txt|csv|tsv|dat)(\\.(gz|bz2|zip|Z))?$", "");
    }

    /** Every run's table is called series.csv, so as many folders are named as tell the files apart. */
    private static String shortestName(Path file, List<Path> all) {
        for (int first = file.getNameCount() - 1; first >= 0; first--) {
            Path tail = file.subpath(first, file.getNameCount());
            if (all.stream().filter(other -> other.endsWith(tail)).count() == 1) {
                return tail.toString().replace(File.separatorChar, '/');
            }
        }
        return file.toString();
    }

    private ReadSettings settings(String name) {
        return new ReadSettings(
                stated(columns, name).map(text -> List.of(text.split(",", -1))).orElse(List.of()),
                stated(tideSystems, name)
                        .map(text -> parse("--input-tide-system", TideSystem.class, text))
                        .orElse(TideSystem.UNKNOWN),
                stated(signs, name).map(text -> parse("--input-sign", GeocenterSign.class, text)),
                stated(dealiasing, name)
                        .map(text -> parse("--input-dealiasing", AtmosphereAndOcean.class, text))
                        .orElse(AtmosphereAndOcean.UNKNOWN),
                filtered,
                subtractDealiasing);
    }

    /** The statement that names the file most fully. */
    private static Optional<String> stated(List<String> statements, String name) {
        return statements.stream()
                .filter(statement -> name.contains(target(statement)))
                .max(Comparator.comparingInt(statement -> target(statement).length()))
                .map(statement -> statement.substring(statement.lastIndexOf('=') + 1));
    }

    private static String target(String statement) {
        return statement.substring(0, Math.max(0, statement.lastIndexOf('=')));
    }

    private static <T> T parse(String option, Class<T> type, String text) {
        try {
            return Choices.parse(type, text);
        } catch (CommandLine.TypeConversionException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }
}
