package org.oblate.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** What stands above a table's first row, and which of it is the header. */
final class Preamble {
    private static final int MAX_LINES = 10_000;

    private final List<Header> candidates = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Line firstRow;
    private boolean hasTitle;

    /** Reads up to and including the first row. */
    Preamble(TextInput in, Predicate<Header> isHeader, Predicate<List<String>> isRow) {
        for (Line line = in.next(); line != null && lines.size() < MAX_LINES; line = in.next()) {
            List<String> cells = Cells.of(line.text());
            Header candidate = Header.of(line);
            if (!candidates.isEmpty() && last().couldTakeUnits(cells, Cells.isComment(line))) {
                candidates.set(candidates.size() - 1, last().withUnits(cells));
            } else if (Cells.countNumeric(cells) == 0 && isHeader.test(candidate)) {
                candidates.add(candidate);
            } else if (!Cells.isSkipped(line) && !onlyCountsColumns(cells)) {
                if (isRow.test(cells) || continuesHeader(line, cells)) {
                    firstRow = line;
                    return;
                }
                hasTitle = true;
            }
            lines.add(line);
        }
    }

    private Header last() {
        return candidates.get(candidates.size() - 1);
    }

    /** What pandas writes for columns without names. */
    private boolean onlyCountsColumns(List<String> cells) {
        List<String> filled = cells.stream().dropWhile(String::isEmpty).toList();
        return candidates.isEmpty()
                && filled.size() >= 3
                && IntStream.range(0, filled.size()).allMatch(i -> filled.get(i).equals(String.valueOf(i)));
    }

    /** Below a header, whatever could be a row must parse as one, or it would vanish. */
    private boolean continuesHeader(Line line, List<String> cells) {
        if (candidates.isEmpty()) {
            return false;
        }
        Separator separator = last().separator();
        return cells.size() == last().names().size()
                || (separator != Separator.BLANKS && separator.isIn(line.text()))
                || Stream.of(line.text().split("[\\s,;|\"]+", -1)).anyMatch(Cells::looksNumeric);
    }

    /** Titles and remarks use the same words as headers, so the one that fits the first row best counts, or else the last. */
    Optional<Header> header() {
        Line row = firstRow;
        if (row == null) {
            return candidates.stream().reduce((earlier, later) -> later);
        }
        return candidates.stream()
                .map(header -> header.withIndexOf(row))
                .reduce((earlier, later) -> fit(later, row) >= fit(earlier, row) ? later : earlier);
    }

    private static int fit(Header header, Line row) {
        Separator separator = Separator.of(row.text());
        int width = header.names().size();
        return (separator.split(row.text(), width).size() == width ? 4 : 0)
                + (header.isProse() ? 0 : 5)
                + (header.separator() == separator ? 2 : 0)
                + (Cells.isComment(header.line()) ? 0 : 1);
    }

    Optional<Line> firstRow() {
        return Optional.ofNullable(firstRow);
    }

    List<Line> lines() {
        return List.copyOf(lines);
    }

    boolean hasTitle() {
        return hasTitle;
    }
}
