package org.oblate.estimation.series.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;

/** The cells of a table under the names of its columns. */
record Table(List<String> names, List<Row> rows, List<String> warnings) {
    /** As many cells as there are names. */
    record Row(Line line, Map<String, String> cells) {
        String get(String name) {
            return cells.getOrDefault(name, "");
        }
    }

    /** Titles above the header are skipped, and the header may be a comment. Stated names replace it. */
    static Table of(Path file, List<Line> lines, List<String> stated) {
        int header = -1;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            List<String> cells = cellsOf(line);
            if (isHeader(cells)) {
                header = i;
            } else if (!Cells.isComment(line) && isData(cells, header >= 0)) {
                List<Line> body = lines.subList(header >= 0 ? header + 1 : i, lines.size());
                return header >= 0 && stated.isEmpty()
                        ? underHeader(lines.get(header), body)
                        : withoutHeader(
                                lines.subList(i, lines.size()), stated, i > 0 && !Cells.isComment(lines.get(i - 1)));
            }
        }
        throw new InputException(
                file,
                header >= 0
                        ? "has a header, and no rows below it"
                        : "is no series that Oblate knows: expected a published series, or a table with a column named date, year or mjd");
    }

    private static String withoutCommentMark(Line line) {
        return line.text().replaceFirst("^\\s*[#%]+ *", "");
    }

    private static List<String> cellsOf(Line line) {
        String text = withoutCommentMark(line);
        return Cells.split(text, Cells.separatorOf(text));
    }

    private static boolean isHeader(List<String> cells) {
        return cells.size() > 1
                && cells.stream().noneMatch(Cells::looksNumeric)
                && TableTimes.areNamedIn(cells.stream().map(Cells::name).toList());
    }

    private static boolean isData(List<String> cells, boolean belowHeader) {
        return cells.size() > 1
                && (belowHeader || cells.get(0).matches("\\d.*"))
                && cells.stream().anyMatch(Cells::looksNumeric);
    }

    private static Table underHeader(Line header, List<Line> body) {
        List<String> titles = cellsOf(header);
        char separator = Cells.separatorOf(withoutCommentMark(header));
        List<Line> rest =
                body.stream().filter(line -> !line.text().equals(header.text())).toList();
        List<String> names = names(header, titles);
        return new Table(names, rows(rest, names, separator), List.of());
    }

    private static List<String> names(Line line, List<String> titles) {
        List<String> names = titles.stream().map(Cells::name).toList();
        for (String name : names) {
            if (!name.isEmpty() && names.indexOf(name) != names.lastIndexOf(name)) {
                throw line.error("two columns are named " + name);
            }
        }
        return names;
    }

    private static Table withoutHeader(List<Line> body, List<String> stated, boolean belowTitle) {
        Line first = body.get(0);
        char separator = Cells.separatorOf(first.text().replace('\t', ' '));
        List<String> names = stated.isEmpty()
                ? recognised(first, Cells.split(decimalPoints(first.text(), separator), separator))
                : names(first, stated);
        if (!TableTimes.areNamedIn(names)) {
            throw first.error("none of the stated columns " + String.join(",", names) + " is date, year or mjd");
        }
        List<String> warnings = stated.isEmpty()
                ? List.of((belowTitle ? "has no header that names a time column" : "has no header")
                        + "; from their size, its columns are taken as " + String.join(",", names)
                        + ", and its times as the middles of their spans; state them with --columns")
                : List.of();
        return new Table(names, rows(body, names, separator), warnings);
    }

    /** Only a time and the whole C̄20 or J2 are unmistakable without a name. */
    private static List<String> recognised(Line line, List<String> cells) {
        double value = cells.size() == 2 ? Cells.number(line, cells.get(1), "the value") : Double.NaN;
        boolean isC20 = TideSystems.isNearC20(value);
        if (!isC20 && !TideSystems.isNearC20(-value / Math.sqrt(5))) {
            throw line.error(
                    "no header above this line names a column date, year or mjd, and the numbers do not show what they are; name the "
                            + cells.size() + " columns, as in --columns year,x_mm,y_mm,z_mm");
        }
        String time = cells.get(0).matches("\\d{5}(\\.\\d*)?")
                ? "mjd"
                : cells.get(0).matches("\\d{4}(\\.\\d*)?") ? "year" : "date";
        return List.of(time, isC20 ? "c20" : "j2");
    }

    /** Semicolons separate the cells where the comma is the decimal mark. */
    private static String decimalPoints(String text, char separator) {
        return separator == ';' ? text.replace(',', '.') : text;
    }

    private static List<Row> rows(List<Line> lines, List<String> names, char separator) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            List<String> cells = Cells.split(decimalPoints(line.text(), separator), separator);
            if (Cells.isComment(line) || cells.stream().allMatch(String::isEmpty)) {
                continue;
            }
            int needed = names.size() - (names.get(names.size() - 1).isEmpty() ? 1 : 0);
            if (cells.size() < needed || cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw line.error("has " + cells.size() + " cells, and there are " + names.size() + " columns: "
                        + String.join(",", names) + (line.terminated() ? "" : "; the file may be cut off"));
            }
            if (separator == Cells.BLANKS && !rows.isEmpty()) {
                line.requireAsCompleteAs(rows.get(rows.size() - 1).line);
            }
            Map<String, String> named = new HashMap<>();
            IntStream.range(0, needed).forEach(i -> named.put(names.get(i), cells.get(i)));
            rows.add(new Row(line, named));
        }
        return rows;
    }
}
