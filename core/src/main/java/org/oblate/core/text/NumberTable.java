package org.oblate.core.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads rows of numbers between blanks, commas or semicolons. Lines that do not start with a number are titles. */
public final class NumberTable {
    private static final Pattern NUMERIC =
            Pattern.compile("\\s*([-+]?\\.?\\d[-+.\\deEdD]*|(?i:nan))([\\s,;]+([-+.\\d]|(?i:nan)).*)?\\s*");

    private NumberTable() {}

    /** The fields of a line. With semicolons or blanks between them, a comma stays in its field, and is an error there. */
    public static List<String> fields(Line line) {
        String text = line.text().replace("\"", "").strip();
        String separator = text.contains(";")
                ? ";"
                : text.contains(",") && !text.matches(".*\\d\\s+[-+\\d].*\\d,\\d.*|.*\\d,\\d+\\s+[-+\\d].*") ? "," : "";
        return separator.isEmpty()
                ? line.words()
                : Arrays.stream(text.split(separator, 0)).map(String::strip).toList();
    }

    /** All rows; each must have at least {@code columns} fields. NaN is allowed. */
    public static List<double[]> read(Path file, int columns) {
        List<double[]> rows = new ArrayList<>();
        try (TextInput in = TextInput.open(file)) {
            for (Line each = in.next(); each != null; each = in.next()) {
                Line line = each;
                if (NUMERIC.matcher(line.text().replace("\"", "")).matches()) {
                    rows.add(fields(line).stream()
                            .mapToDouble(field ->
                                    field.equalsIgnoreCase("nan") ? Double.NaN : line.parseReal(field, "a value"))
                            .toArray());
                    if (rows.get(rows.size() - 1).length < columns) {
                        throw line.error("expected " + columns + " numbers"
                                + (line.terminated() ? "" : "; the file is cut off"));
                    }
                }
            }
        }
        return rows;
    }
}
