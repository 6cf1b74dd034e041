package org.oblate.orbit.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** A plain table of time and x y z in m. It states nothing, so the user does. Further columns are ignored. */
final class TableFormat implements OrbitFormat {
    private static final Pattern DATA = Pattern.compile("\\s*[-+]?\\d[-+.\\d:TEeDd]*[\\s,;]+[-+.\\d].*");

    @Override
    public boolean recognises(List<String> head) {
        return head.stream()
                .anyMatch(line -> DATA.matcher(line).matches() && line.strip().split("[\\s,;]+", -1).length >= 4);
    }

    @Override
    public OrbitHeader read(Path file, OrbitReadOptions options, EpochSink sink) {
        Supplier<InputException> unstated = () -> new InputException(
                file,
                "is a plain table, or an orbit of no known format; for a table of time and x y z in m, state --time-format, --time-scale and --frame");
        TimeFormat format = options.timeFormat().orElseThrow(unstated);
        OrbitHeader header = new OrbitHeader(
                "plain table",
                options.satellite(),
                options.frame().orElseThrow(unstated),
                options.timeSystem().orElseThrow(unstated),
                List.of());
        try (TextInput in = TextInput.open(file)) {
            Line line = in.next();
            while (line != null && isTitle(line)) {
                line = in.next();
            }
            readRecords(in, line, format, sink);
        }
        return header;
    }

    /** A first record with a damaged x must fail, and not pass as a title. */
    private static boolean isTitle(Line line) {
        return !DATA.matcher(line.text()).matches()
                && !line.text().matches("\\s*\\d.*([\\s,;]+[-+]?\\.?\\d[-+.\\deE]*){2}([\\s,;].*)?");
    }

    /** Reads from the given line to the end. */
    static void readRecords(TextInput in, @Nullable Line first, TimeFormat format, EpochSink sink) {
        Line previous = null;
        for (Line line = first; line != null; line = in.next()) {
            if (line.text().matches("\\s*#.*|[\\s,;]*")) {
                continue;
            }
            List<String> fields = fields(line);
            int expected =
                    previous == null ? format.columns + 3 : fields(previous).size();
            if (fields.size() < format.columns + 3 || (!line.terminated() && fields.size() < expected)) {
                throw line.error("expected the time and x y z, and found " + fields.size() + " column(s)"
                        + (line.terminated() ? "" : "; the file is cut off"));
            }
            if (previous != null) {
                line.requireAsCompleteAs(previous);
            }
            int x = format.columns;
            sink.accept(
                    format.parse(line, fields),
                    new Vector3D(
                            line.parseReal(fields.get(x), "x"),
                            line.parseReal(fields.get(x + 1), "y"),
                            line.parseReal(fields.get(x + 2), "z")),
                    PositionCovariance.UNKNOWN);
            previous = line;
        }
    }

    private static List<String> fields(Line line) {
        String separator = line.text().contains(";") ? ";" : line.text().contains(",") ? "," : "";
        return separator.isEmpty()
                ? line.words()
                : Arrays.stream(line.text().split(separator, -1))
                        .map(String::strip)
                        .toList();
    }
}
