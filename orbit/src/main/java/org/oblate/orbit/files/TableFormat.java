package org.oblate.orbit.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Column;
import org.oblate.core.table.Header;
import org.oblate.core.table.Row;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;
import org.oblate.orbit.reference.OrbitFrame;
import org.oblate.orbit.reference.TimeSystem;

/**
 * A plain table of time and x y z. A header may give the columns another order and unit. Frame and time scale come from
 * the user, and the header must not contradict them. Further columns are ignored.
 */
final class TableFormat implements OrbitFormat {
    private static final Pattern DAY_NAME = Pattern.compile("(.*_)?(mjd|week|date|day)(_.*)?");
    private static final Pattern TIME_NAME =
            Pattern.compile("(.*_)?(t|\\w*time|timestamp|epoch|s|secs?|seconds?|so[dw]|tow|utc|gpst?|tai|tt)(_.*)?");

    @Override
    public boolean recognises(List<String> head) {
        return head.stream()
                .map(Cells::of)
                .anyMatch(cells -> cells.size() >= 4 && isRow(cells) && Cells.countNumeric(cells) >= 3);
    }

    /** A first record with one damaged cell must fail, and not pass as a title. */
    private static boolean isRow(List<String> cells) {
        long numbers = Cells.countNumeric(cells);
        return numbers >= 2 && 2 * numbers >= cells.size();
    }

    private static boolean isHeader(Header header) {
        return header.has(Column.X) && header.has(Column.Y) && header.has(Column.Z);
    }

    @Override
    public OrbitHeader read(Path file, OrbitReadOptions options, EpochSink sink) {
        Supplier<InputException> unstated = () -> new InputException(
                file,
                "is a plain table, or an orbit of no known format; for a table of time and x y z in m, state --time-format, --time-scale and --frame");
        TimeFormat format = options.timeFormat().orElseThrow(unstated);
        OrbitHeader stated = new OrbitHeader(
                "plain table",
                options.satellite(),
                options.frame().orElseThrow(unstated),
                options.timeSystem().orElseThrow(unstated),
                List.of());
        try (TableReader table = TableReader.open(file, TableFormat::isHeader, TableFormat::isRow)) {
            if (table.hasNext()) {
                checkNames(table.header(), stated);
                dropLooseHeader(table, format);
                readRows(table, new TimeCells(format, stated.timeSystem()), sink);
            }
        }
        return stated;
    }

    /** Reads the rest of a file whose columns are the time and x y z in m. */
    static void readRecords(TextInput in, TimeFormat format, TimeSystem system, EpochSink sink) {
        TableReader table = TableReader.from(in, header -> false, cells -> true);
        if (table.hasNext()) {
            readRows(table, new TimeCells(format, system), sink);
        }
    }

    private static void checkNames(Header header, OrbitHeader stated) {
        Set<String> words = header.names().stream()
                .flatMap(name -> Stream.of(name.split("_", -1)))
                .collect(Collectors.toSet());
        List<TimeSystem> scales = Stream.of(TimeSystem.values())
                .filter(scale -> words.contains(scale.name().toLowerCase(Locale.ROOT)))
                .toList();
        if (!scales.isEmpty() && !scales.contains(stated.timeSystem())) {
            throw header.error("the header names the time scale " + scales.get(0) + ", which contradicts --time-scale");
        }
        boolean fixed = !Collections.disjoint(words, List.of("itrf", "itrs", "ecef", "trf"));
        boolean celestial = !Collections.disjoint(words, List.of("gcrf", "gcrs", "icrf", "eci", "crf"));
        if (fixed != celestial && fixed != (stated.frame() == OrbitFrame.ITRF)) {
            throw header.error("the header names " + (fixed ? "an Earth-fixed" : "a celestial")
                    + " frame, which contradicts --frame");
        }
    }

    /** Words such as "GPS time x y z" are no names of columns. They do no harm where they keep the usual order. */
    private static void dropLooseHeader(TableReader table, TimeFormat format) {
        Header header = table.header();
        if (header.isAbsent()) {
            return;
        }
        Column.Found x = header.find(Column.X, 0);
        boolean usualOrder = x.factor() == 1
                && x.index() > 0
                && header.find(Column.Y, 0).index() > x.index()
                && header.find(Column.Z, 0).index() > header.find(Column.Y, 0).index();
        int cells = table.peek().cells().size();
        if (header.names().size() > cells || (header.names().size() < cells && x.index() != format.columns)) {
            if (!usualOrder) {
                throw header.error(
                        "the header has " + header.names().size() + " names, and the first row " + cells + " cells");
            }
            table.rename(List.of());
        }
    }

    private static void readRows(TableReader table, TimeCells times, EpochSink sink) {
        Header header = table.header();
        List<Integer> time = timeColumns(table.peek(), times.format());
        Column.Found x = header.find(Column.X, time.size());
        Column.Found y = header.find(Column.Y, time.size() + 1);
        Column.Found z = header.find(Column.Z, time.size() + 2);
        int needed = 1 + Math.max(Collections.max(time), Math.max(x.index(), Math.max(y.index(), z.index())));
        while (table.hasNext()) {
            Row row = table.next(needed);
            sink.accept(
                    times.parse(
                            row.line(),
                            time.stream()
                                    .map(index -> row.text(index, "the time"))
                                    .toList()),
                    new Vector3D(row.number(x), row.number(y), row.number(z)),
                    PositionCovariance.UNKNOWN);
        }
    }

    /** The day or week first. A date may have its time of day in a column of its own. */
    private static List<Integer> timeColumns(Row first, TimeFormat format) {
        Header header = first.header();
        List<Integer> candidates = header.isAbsent()
                ? List.of(0, 1)
                : header.others(Column.X, Column.Y, Column.Z).stream()
                        .sorted(Comparator.comparingInt(
                                index -> rank(header.names().get(index))))
                        .toList();
        boolean clockApart = format == TimeFormat.ISO
                && candidates.size() > 1
                && first.text(candidates.get(1), "x").matches("\\d\\d?:\\d\\d.*");
        int count = clockApart ? 2 : format.columns;
        if (candidates.size() < count) {
            throw header.error("the header lacks a column for the time");
        }
        return candidates.subList(0, count);
    }

    private static int rank(String name) {
        if (DAY_NAME.matcher(name).matches() && !name.matches("(s|secs?|seconds?|time)_.*")) {
            return 0;
        }
        return TIME_NAME.matcher(name).matches() && !name.matches(".*m_s\\d?") ? 1 : 2;
    }
}
