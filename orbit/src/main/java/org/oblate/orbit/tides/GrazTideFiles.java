package org.oblate.orbit.tides;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.oblate.core.fieldseries.ChangeSeries;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/**
 * Reads TU Graz's layout. A list names a cosine and a sine ICGEM file for each wave; beside it, a table gives the
 * multipliers of each frequency, and a matrix has a row for each wave with its weight at each frequency.
 */
final class GrazTideFiles {
    private static final String LIST = "001fileList";

    private GrazTideFiles() {}

    static boolean isList(Path file) {
        return String.valueOf(file.getFileName()).contains(LIST);
    }

    private static Path beside(Path list, String kind) {
        return list.resolveSibling(String.valueOf(list.getFileName()).replace(LIST, kind));
    }

    /** The list, the table, the matrix, and then each wave's cosine and sine. */
    static List<Path> files(Path list) {
        List<Path> files = new ArrayList<>(List.of(list, beside(list, "002doodson"), beside(list, "003admittance")));
        for (Line line : rows(list, 2, "file names, of the cosine and the sine")) {
            for (String name : line.words()) {
                if (name.contains("\0") || !Files.isRegularFile(list.resolveSibling(name))) {
                    throw line.error("there is no file '" + name + "' beside this list");
                }
                files.add(list.resolveSibling(name));
            }
        }
        return files;
    }

    static List<Wave> read(Path list, int degree, Conventions conventions) {
        List<Path> files = files(list);
        List<Doodson> frequencies = rows(files.get(1), 6, "multipliers").stream()
                .map(line -> new Doodson(line.words().stream()
                        .map(word -> line.parseWhole(word, "a multiplier"))
                        .toList()))
                .toList();
        List<double[]> matrix = rows(
                        files.get(2),
                        frequencies.size(),
                        "weights, one for each line of " + files.get(1).getFileName())
                .stream()
                .map(line -> line.words().stream()
                        .mapToDouble(word -> line.parseReal(word, "a weight"))
                        .toArray())
                .toList();
        int count = (files.size() - 3) / 2;
        if (matrix.size() != count) {
            throw new InputException(
                    files.get(2),
                    "has " + matrix.size() + " rows, and " + list.getFileName() + " lists " + count + " waves");
        }
        List<Wave> waves = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Map<Doodson, Double> lines = new LinkedHashMap<>();
            Optional<Doodson> own = Optional.empty();
            for (int f = 0; f < frequencies.size(); f++) {
                int column = f;
                if (matrix.get(k)[f] != 0) {
                    lines.merge(frequencies.get(f), matrix.get(k)[f], Double::sum);
                }
                // At a wave's own frequency, it alone counts.
                if (Math.abs(matrix.get(k)[f] - 1) < 1e-6
                        && matrix.stream()
                                        .filter(row -> Math.abs(row[column]) > 1e-6)
                                        .count()
                                == 1) {
                    own = Optional.of(frequencies.get(f));
                }
            }
            waves.add(new Wave(
                    own,
                    lines,
                    coefficients(files.get(3 + 2 * k), degree, conventions),
                    coefficients(files.get(4 + 2 * k), degree, conventions)));
        }
        return waves;
    }

    private static double[] coefficients(Path file, int degree, Conventions conventions) {
        GravityField field = IcgemReader.read(file, degree, TideSystem.UNKNOWN).at(LocalDate.EPOCH.atStartOfDay());
        return ChangeSeries.felt(field, conventions, degree);
    }

    private static List<Line> rows(Path file, int columns, String what) {
        List<Line> rows = new ArrayList<>();
        try (TextInput in = TextInput.open(file)) {
            for (Line line = in.next(); line != null; line = in.next()) {
                if (!line.text().stripLeading().matches("[#%].*")) {
                    if (line.words().size() != columns) {
                        throw line.error("expected " + columns + " " + what + "; found "
                                + line.words().size());
                    }
                    rows.add(line);
                }
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "holds no " + what);
        }
        return rows;
    }
}
