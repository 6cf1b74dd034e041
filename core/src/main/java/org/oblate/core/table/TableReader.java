package org.oblate.core.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/**
 * The rows of a table as people save it: between commas, semicolons, tabs, bars or blanks, with quotes or decimal
 * commas, below titles and a header that may be a comment. Comments, empty rows and repeats of the header are skipped.
 */
public final class TableReader implements AutoCloseable {
    /** After this many rows of one length, a shorter last one is cut off, and not typed by hand. */
    private static final int UNIFORM_ROWS = 3;

    private final TextInput in;
    private final DecimalMarks marks = new DecimalMarks();
    private @Nullable Header header;
    private @Nullable Line pending;
    private @Nullable Line ahead;
    private @Nullable Line previous;
    private final Preamble preamble;
    private Separator headerSeparator;
    private int uniformRows;
    private String firstRow = "";
    private int width;
    private int previousWidth;
    private boolean padsRows;

    private TableReader(TextInput in, Preamble preamble) {
        this.in = in;
        this.preamble = preamble;
        header = preamble.header().orElse(null);
        pending = preamble.firstRow().orElse(null);
        width = header == null ? 0 : header.names().size();
        headerSeparator = header == null ? Separator.BLANKS : header.separator();
    }

    /**
     * Reads up to the first row.
     *
     * @param isHeader is asked of the lines above it; of those it accepts, the one that fits the rows counts
     * @param isRow tells the first row from titles, where no header has been found. It should accept a damaged row too
     */
    public static TableReader open(Path file, Predicate<Header> isHeader, Predicate<List<String>> isRow) {
        return from(TextInput.open(file), isHeader, isRow);
    }

    /** As {@link #open}, for the rest of a file. */
    public static TableReader from(TextInput in, Predicate<Header> isHeader, Predicate<List<String>> isRow) {
        try {
            return new TableReader(in, new Preamble(in, isHeader, isRow));
        } catch (InputException e) {
            in.close();
            throw e;
        }
    }

    /** Hands over the rows of a table whose header names one of {@code keys}. */
    public static void read(Path file, List<String> keys, Consumer<Row> consumer) {
        try (TableReader table = open(file, header -> keys.stream().anyMatch(header::has), cells -> false)) {
            if (table.header == null) {
                throw new InputException(file, "has no header that names a column " + String.join(" or ", keys));
            }
            table.forEach(consumer);
        }
    }

    /** The titles, comments and header above the first row. */
    public List<Line> preamble() {
        return preamble.lines();
    }

    /** Whether a row is still to come. */
    public boolean hasNext() {
        return pending != null;
    }

    /** The header, with no names if there is none. An error if the file has neither header nor rows. */
    public Header header() {
        if (header == null) {
            if (pending == null) {
                throw new InputException(in.file(), "holds no table");
            }
            header = new Header(pending, List.of());
        }
        return header;
    }

    public boolean hasHeader() {
        return header != null && !header.isAbsent();
    }

    /** Whether the row after the next one has another number of cells, which makes the next one a title of numbers. */
    public boolean widthChanges() {
        int own = peek().cells().size();
        if (ahead == null) {
            ahead = following();
        }
        return ahead != null && Cells.of(ahead.text()).size() != own;
    }

    /** Whether text that is neither comment nor header stands above the rows. */
    public boolean hasTitle() {
        return preamble.hasTitle();
    }

    /** The next row, without taking it, and however many cells it has. */
    public Row peek() {
        Line line = Objects.requireNonNull(pending, "there is no further row");
        return new Row(line, header(), new DecimalMarks().toPoints(line, split(line, false)));
    }

    /** For tables that people type: a row may end early, and the rest of its cells are empty. */
    public void allowShortRows() {
        padsRows = true;
    }

    /** Takes the next row as a title after all. */
    public void skip() {
        header();
        advance();
    }

    /** Puts other names in place of the header's, or with none takes the header as a title. */
    public void rename(List<String> names) {
        header = new Header(header().line(), names);
        width = names.size();
        headerSeparator = names.isEmpty() ? Separator.BLANKS : headerSeparator;
    }

    /**
     * Words such as "Station name lon lat height" are not one to a column. They are taken as a title if they say nothing
     * that the usual layout does not, and are an error otherwise.
     *
     * @param usual in their usual order
     */
    public void dropLooseHeader(Column... usual) {
        Header loose = header();
        List<Column.Found> found = Stream.of(usual)
                .filter(loose::has)
                .map(column -> loose.find(column, 0))
                .toList();
        if (found.stream().anyMatch(column -> column.factor() != 1)
                || IntStream.range(1, found.size())
                        .anyMatch(i -> found.get(i).index() < found.get(i - 1).index())) {
            throw loose.error(
                    "the header has " + width + " names for " + peek().cells().size()
                            + " columns, and an order or unit of its own; give each column a name of one word");
        }
        rename(List.of());
    }

    /** The next row, which must have a cell for each column, or without a header as many as the first row. */
    public Row next() {
        if (previous == null) {
            header().requireDistinct();
        }
        return next(Integer.MAX_VALUE);
    }

    /** As {@link #next()}, but a whole line may have any number of cells from {@code least} on. */
    public Row next(int least) {
        Line line = Objects.requireNonNull(pending, "there is no further row");
        Header names = header();
        Separator separator = Separator.of(line.text());
        List<String> cells = split(line, padsRows || (separator == Separator.TAB && line.terminated()));
        if (width == 0) {
            width = cells.size();
            firstRow = line.place();
        }
        if (cells.size() != width && (cells.size() < least || (!line.terminated() && cells.size() < previousWidth))) {
            throw line.error("has " + cells.size() + " cells, and "
                    + (names.isAbsent()
                            ? "the first row " + width + " (" + firstRow + ")"
                            : "there are " + width + " columns: " + String.join(",", names.names()))
                    + (line.terminated() ? hint(separator, cells.size()) : "; the file is cut off"));
        }
        if (separator == Separator.BLANKS) {
            requireWhole(line);
        }
        previous = line;
        previousWidth = cells.size();
        advance();
        Row row = new Row(line, names, marks.toPoints(line, cells));
        if (pending == null) {
            marks.requireClear(line);
        }
        return row;
    }

    private void requireWhole(Line line) {
        Line before = previous;
        if (before != null
                && !line.terminated()
                && (uniformRows >= UNIFORM_ROWS || before.text().matches(".*\\.\\d{3}\\S*\\s*"))) {
            line.requireAsCompleteAs(before);
        }
        uniformRows = before != null && before.text().length() == line.text().length() ? uniformRows + 1 : 1;
    }

    private String hint(Separator separator, int count) {
        if (count < width && hasHeader()) {
            return "";
        }
        return switch (separator) {
            case BLANKS -> "; between blanks, a name must be one word or in quotes";
            case COMMA -> "; between commas, a number needs a decimal point";
            default -> "";
        };
    }

    /** Rows between tabs are padded, since editors strip the tabs before empty cells at the end. */
    private List<String> split(Line line, boolean pad) {
        boolean trustTabs = headerSeparator == Separator.TAB;
        // A name may hold what looks like another separator, so that of the header is tried first.
        if (headerSeparator != Separator.BLANKS && headerSeparator.isIn(line.text())) {
            List<String> asHeader = headerSeparator.split(line.text(), width, trustTabs);
            if (asHeader.size() == width) {
                return asHeader;
            }
        }
        List<String> cells = Separator.of(line.text()).split(line.text(), width, trustTabs);
        return pad && cells.size() < width && hasHeader()
                ? Stream.concat(cells.stream(), Stream.generate(() -> ""))
                        .limit(width)
                        .toList()
                : cells;
    }

    private void advance() {
        pending = ahead != null ? ahead : following();
        ahead = null;
    }

    private @Nullable Line following() {
        String repeated = hasHeader() ? header().line().text() : "";
        Line line = in.next();
        while (line != null
                && (Cells.isSkipped(line)
                        || (line.text().equals(repeated) && Cells.countNumeric(Cells.of(repeated)) == 0))) {
            line = in.next();
        }
        return line;
    }

    /** Hands over all further rows. */
    public void forEach(Consumer<Row> consumer) {
        while (hasNext()) {
            consumer.accept(next());
        }
    }

    @Override
    public void close() {
        in.close();
    }
}
