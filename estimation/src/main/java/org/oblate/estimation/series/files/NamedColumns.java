package org.oblate.estimation.series.files;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Row;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.GeocenterSign;
import org.oblate.estimation.series.SeriesQuantity;

/** Oblate's own series.csv, and any other table with a time column and named columns. */
final class NamedColumns {
    private static final String TIDE_SYSTEM = "tide_system";
    private static final String DEALIASING = "dealiasing";
    private static final String SIGN = "geocenter_sign";

    private NamedColumns() {}

    static Contents read(Table table) {
        boolean ours = table.names().containsAll(List.of("start", "end", "mid"));
        Contents contents = new Contents(ours ? "Oblate's series table" : "table");
        contents.warnings.addAll(table.warnings());
        readConventions(table, contents);
        if (ours && contents.sign.isEmpty()) {
            contents.sign = Optional.of(GeocenterSign.CM_FROM_CF);
        }
        List<String> candidates = table.names().stream()
                .filter(name -> !name.isEmpty()
                        && !TableTimes.isTime(name)
                        && !(ours && name.endsWith("_noise_sigma"))
                        && !List.of(TIDE_SYSTEM, DEALIASING, SIGN).contains(name))
                .toList();
        List<String> numeric =
                candidates.stream().filter(name -> holdsNumbers(table, name)).toList();
        List<String> texts =
                candidates.stream().filter(name -> !numeric.contains(name)).toList();
        if (!texts.isEmpty()) {
            contents.notes.add("columns without numbers are left out: " + String.join(", ", texts));
        }
        Map<String, Optional<String>> sigmas =
                numeric.stream().collect(Collectors.toMap(name -> name, name -> sigmaOf(name, table.names())));
        Set<String> sigmaColumns =
                sigmas.values().stream().flatMap(Optional::stream).collect(Collectors.toSet());
        List<String> values =
                numeric.stream().filter(name -> !sigmaColumns.contains(name)).toList();
        TableTimes times = new TableTimes(table.names());
        table.rows().forEach(times::learnFrom);
        for (Row row : table.rows()) {
            DatedValue when = times.of(row);
            for (String name : values) {
                double sigma = Objects.requireNonNull(sigmas.get(name))
                        .map(column -> Cells.number(row.line(), row.text(column), column))
                        .orElse(Double.NaN);
                contents.add(
                        row.line(),
                        new SeriesQuantity(name),
                        new DatedValue(
                                when.time(), when.span(), Cells.number(row.line(), row.text(name), name), sigma));
            }
        }
        return contents;
    }

    /** A column that is half numbers is one of numbers, so that a damaged cell is an error and drops no column. */
    private static boolean holdsNumbers(Table table, String name) {
        List<String> cells = table.rows().stream()
                .map(row -> row.text(name))
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        long numbers = cells.stream()
                .filter(cell -> Cells.looksNumeric(cell) && !cell.matches("\\d+-\\d+-\\d+"))
                .count();
        return new SeriesQuantity(name).coefficient().isPresent() || (numbers > 0 && 2 * numbers >= cells.size());
    }

    /** NAME_sigma, sigma_NAME, x_sigma_mm for x_mm, or a bare sigma in the next column. */
    private static Optional<String> sigmaOf(String name, List<String> names) {
        return Stream.of(
                        name + "_sigma",
                        "sigma_" + name,
                        name + "_err",
                        name + "_error",
                        name + "_std",
                        name.replaceFirst("_(?=[^_]+$)", "_sigma_"))
                .filter(each -> !each.equals(name) && names.contains(each))
                .findFirst()
                .or(() -> names.stream()
                        .skip(names.indexOf(name) + 1L)
                        .limit(1)
                        .filter(next -> next.matches("sigma|err(or)?|std")
                                || next.equals("sigma" + name.replaceFirst("^.*(?=_[^_]+$)", "")))
                        .findFirst());
    }

    private static void readConventions(Table table, Contents contents) {
        contents.tideSystem =
                sameInAllRows(table, TIDE_SYSTEM, TideSystem.values()).orElse(TideSystem.UNKNOWN);
        contents.sign = sameInAllRows(table, SIGN, GeocenterSign.values());
        Set<AtmosphereAndOcean> states = table.rows().stream()
                .map(row -> switch (Cells.name(row.text(DEALIASING))) {
                    case "none", "restored", "included" -> AtmosphereAndOcean.INCLUDED;
                    case "removed" -> AtmosphereAndOcean.REMOVED;
                    default -> AtmosphereAndOcean.UNKNOWN;
                })
                .collect(Collectors.toSet());
        if (states.size() == 1) {
            contents.atmosphereAndOcean = states.iterator().next();
        } else {
            contents.warnings.add("its rows differ in whether atmosphere and ocean are removed");
        }
    }

    private static <T extends Enum<T>> Optional<T> sameInAllRows(Table table, String column, T[] choices) {
        Optional<T> found = Optional.empty();
        for (Row row : table.rows()) {
            String cell = row.text(column);
            if (cell.isEmpty()) {
                continue;
            }
            List<String> keywords = Arrays.stream(choices)
                    .map(choice -> Cells.name(choice.name()))
                    .toList();
            int index = keywords.indexOf(Cells.name(cell));
            if (index < 0) {
                throw row.line().error(column + " is '" + cell + "'; expected one of " + String.join(", ", keywords));
            }
            if (found.isPresent() && !found.get().equals(choices[index])) {
                throw row.line()
                        .error(column + " changes to " + cell + "; put rows of each kind in a file of their own");
            }
            found = Optional.of(choices[index]);
        }
        return found;
    }
}
