package org.oblate.core.text;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes tables whose cells stay what they are in a spreadsheet: numbers as numbers, names as text. */
public final class CsvFile {
    private CsvFile() {}

    /** Cells that are null or NaN stay empty. */
    public static void write(Path file, List<String> header, Stream<? extends List<?>> rows) {
        AtomicFile.writeText(file, out -> {
            out.write(header.stream().map(CsvFile::cell).collect(Collectors.joining(",")) + "\n");
            for (Iterator<? extends List<?>> each = rows.iterator(); each.hasNext(); ) {
                out.write(each.next().stream().map(CsvFile::cell).collect(Collectors.joining(",")) + "\n");
            }
        });
    }

    private static String cell(@Nullable Object value) {
        if (value == null || (value instanceof Double number && number.isNaN())) {
            return "";
        }
        String text = value.toString();
        if (value instanceof String && text.matches("(?s)(\\s*[=+@-]|[\\t\\r]).*")) {
            text = "'" + text;
        }
        return value instanceof String && text.matches("(?s).*[,;\"\\t\\r\\n].*")
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
