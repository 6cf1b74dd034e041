package org.oblate.core.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a table whose header names its columns, in any order and letter case. Titles may stand above the header. */
public final class NamedRows {
    private static final int MAX_TITLE_LINES = 100;

    private NamedRows() {}

    /** One line of the table. Its header is in lower case. */
    public record Row(Line line, List<String> header, List<String> cells) {

        public boolean has(String column) {
            return header.contains(column);
        }

        /** Empty for a column or a cell that is not there. */
        public String text(String column) {
            int index = header.indexOf(column);
            return index < 0 || index >= cells.size() ? "" : cells.get(index);
        }

        public double number(String column) {
            if (!has(column)) {
                throw line.error("the header has no column " + column);
            }
            return line.parseReal(text(column), column);
        }

        /** NaN for a cell that is empty or says NaN. */
        public double optional(String column) {
            return text(column).isEmpty() || text(column).equalsIgnoreCase("nan") ? Double.NaN : number(column);
        }
    }

    /** The header is the first line that names any of {@code keys}; it may start with #. Later lines with # are comments. */
    public static void read(Path file, List<String> keys, Consumer<Row> consumer) {
        try (TextInput in = TextInput.open(file)) {
            List<String> header = header(in, keys);
            Line previous = null;
            for (Line line = in.next(); line != null; line = in.next()) {
                List<String> cells = cells(line);
                if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("#")) {
                    continue;
                }
                if (cells.size() > header.size()) {
                    throw line.error("the row has " + cells.size() + " cells, and the header " + header.size());
                }
                if (previous != null) {
                    line.requireAsCompleteAs(previous);
                }
                consumer.accept(new Row(line, header, cells));
                previous = line;
            }
        }
    }

    private static List<String> header(TextInput in, List<String> keys) {
        Line line = in.next();
        for (int skipped = 0; line != null && skipped < MAX_TITLE_LINES; skipped++, line = in.next()) {
            List<String> names = new ArrayList<>(cells(line).stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceFirst("^#\\s*", ""))
                    .toList());
            if (!names.isEmpty()
                    && names.get(0).isEmpty()
                    && line.text().strip().startsWith("#")) {
                names.remove(0);
            }
            if (!Collections.disjoint(names, keys)) {
                return List.copyOf(names);
            }
        }
        throw new InputException(in.file(), "has no header that names a column " + String.join(" or ", keys));
    }

    /** Between tabs, as between commas, a cell may be empty. */
    private static List<String> cells(Line line) {
        return line.text().contains("\t") && !line.text().matches(".*[,;].*")
                ? Stream.of(line.text().replace("\"", "").split("\t", 0))
                        .map(String::strip)
                        .toList()
                : NumberTable.fields(line);
    }
}
