package org.oblate.estimation.series.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Header;
import org.oblate.core.table.Row;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;

/** The rows of a series under the names of its columns. */
record Table(List<String> names, List<Row> rows, List<String> warnings) {
    /** Stated names replace those of a header. */
    static Table read(Path file, List<String> stated) {
        try (TableReader table = TableReader.open(file, Table::isHeader, Table::isRow)) {
            if (!table.hasNext()) {
                throw new InputException(
                        file,
                        table.hasHeader()
                                ? "has a header, and no rows below it"
                                : "is no series that Oblate knows: expected a published series, or a table with a column named date, year or mjd");
            }
            List<String> warnings = new ArrayList<>();
            if (!stated.isEmpty()) {
                table.rename(stated);
            } else if (!table.hasHeader()) {
                table.rename(recognised(table.peek()));
                warnings.add((table.hasTitle() ? "has no header that names a time column" : "has no header")
                        + "; from their size, its columns are taken as "
                        + String.join(",", table.header().names())
                        + ", and its times as the middles of their spans; state them with --columns");
            }
            table.rename(plainNames(table.header()));
            List<String> names = table.header().names();
            if (!TableTimes.areNamedIn(names)) {
                throw table.peek()
                        .line()
                        .error("none of the stated columns " + String.join(",", names) + " is date, year or mjd");
            }
            List<Row> rows = new ArrayList<>();
            table.forEach(rows::add);
            return new Table(names, rows, warnings);
        }
    }

    private static boolean isHeader(Header header) {
        return header.names().size() > 1 && !header.isProse() && TableTimes.areNamedIn(plainNames(header));
    }

    /** "Time (UTC)" is time. An unnamed first column, as pandas writes its index, is the date unless another is. */
    private static List<String> plainNames(Header header) {
        List<String> names = new ArrayList<>(header.names().stream()
                .map(name -> name.replaceFirst(
                                "^(mjd|date|time|epoch|year|t)_(utc|gps|tt|ut|years?|yr|days?|decimal)$", "$1")
                        .replaceFirst("^mon$", "month"))
                .toList());
        if (!names.isEmpty() && names.get(0).isEmpty() && !TableTimes.areNamedIn(names)) {
            names.set(0, "date");
        }
        return names;
    }

    private static boolean isRow(List<String> cells) {
        return cells.size() > 1
                && cells.get(0).matches("\\d.*")
                && Cells.countNumeric(cells.subList(1, cells.size())) > 0;
    }

    /** Only a time and the whole C̄20 or J2 are unmistakable without a name. */
    private static List<String> recognised(Row row) {
        List<String> cells = row.cells();
        double value = cells.size() == 2 ? Cells.number(row.line(), cells.get(1), "the value") : Double.NaN;
        boolean isC20 = TideSystems.isNearC20(value);
        if (!isC20 && !TideSystems.isNearC20(value / Coefficient.zonalFactor(2))) {
            throw row.line()
                    .error(
                            "no header above this line names a column date, year or mjd, and the numbers do not show what they are; name the "
                                    + cells.size() + " columns, as in --columns year,x_mm,y_mm,z_mm");
        }
        String time = cells.get(0).matches("\\d{5}(\\.\\d*)?")
                ? "mjd"
                : cells.get(0).matches("\\d{4}(\\.\\d*)?") ? "year" : "date";
        return List.of(time, isC20 ? "c20" : "j2");
    }
}
