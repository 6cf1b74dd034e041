package org.oblate.core.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** Reads rows of numbers that differ in length, with titles above and between them. */
public final class NumberTable {
    /** More numbers than a global grid of 2′ has. */
    private static final long MAX_NUMBERS = 100_000_000;

    private NumberTable() {}

    /** All rows; each must have at least {@code columns} cells. Missing values are NaN. */
    public static List<double[]> read(Path file, int columns) {
        List<double[]> rows = new ArrayList<>();
        DecimalMarks marks = new DecimalMarks();
        long count = 0;
        Line previous = null;
        try (TextInput in = TextInput.open(file)) {
            for (Line each = in.next(); each != null; each = in.next()) {
                Line line = each;
                List<String> cells = Separator.of(line.text())
                        .split(line.text(), previous == null ? 0 : rows.get(rows.size() - 1).length);
                if (Cells.isComment(line) || !isRow(cells)) {
                    continue;
                }
                if (cells.size() < columns) {
                    throw line.error(
                            "expected " + columns + " numbers" + (line.terminated() ? "" : "; the file is cut off"));
                }
                count += cells.size();
                if (count > MAX_NUMBERS) {
                    throw line.error("the file has over " + MAX_NUMBERS + " numbers, which is the limit for text");
                }
                if (previous != null) {
                    line.requireAsCompleteAs(previous);
                }
                previous = line;
                rows.add(marks.toPoints(line, cells).stream()
                        .mapToDouble(cell -> Cells.number(line, cell, "a value"))
                        .toArray());
            }
        }
        if (previous != null) {
            marks.requireClear(previous);
        }
        return rows;
    }

    /** A line that is mostly numbers is a row, so that a damaged one is an error and does not pass as a title. */
    private static boolean isRow(List<String> cells) {
        if (cells.isEmpty()) {
            return false;
        }
        boolean startsWithNumbers =
                cells.stream().limit(2).allMatch(cell -> Cells.looksNumeric(cell) || cell.equalsIgnoreCase("nan"))
                        && !cells.get(0).matches("\\d+-\\d+-\\d+");
        return startsWithNumbers || (cells.size() > 2 && Cells.countNumeric(cells) >= cells.size() - 1);
    }
}
