package org.oblate.core.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
    private static final int MAX_TITLE_LINES = 10_000;

    private final TextInput in;
    private final DecimalMarks marks = new DecimalMarks();
    private @Nullable Header header;
    private @Nullable Line pending;
    private @Nullable Line ahead;
    private @Nullable Line previous;
    private @Nullable Line title;
    private String firstRow = "";
    private int width;
    private int previousWidth;
    private boolean padsRows;

    private TableReader(TextInput in) {
        this.in = in;
    }

    /**
     * Reads up to the first row.
     *
     * @param isHeader is asked of the lines above it; the last that it accepts counts
     * @param isRow tells the first row from titles, where no header has been found. It should accept a damaged row too
     */
    public static TableReader open(Path file, Predicate<Header> isHeader, Predicate<List<String>> isRow) {
        return from(TextInput.open(file), isHeader, isRow);
    }

    /** As {@link #open}, for the rest of a file. */
    public static TableReader from(TextInput in, Predicate<Header> isHeader, Predicate<List<String>> isRow) {
        TableReader table = new TableReader(in);
        try {
            table.findFirstRow(isHeader, isRow);
            return table;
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

    private void findFirstRow(Predicate<Header> isHeader, Predicate<List<String>> isRow) {
        Line line = in.next();
        for (int count = 0; line != null && count < MAX_TITLE_LINES; line = in.next(), count++) {
            Header candidate = Header.of(line);
            List<String> cells = Cells.of(line.text());
            boolean hasDigits = line.text().chars().anyMatch(Character::isDigit);
            if (Cells.countNumeric(cells) == 0 && isHeader.test(candidate)) {
                header = candidate;
            } else if (header != null
                    && !hasDigits
                    && cells.size() <= header.names().size()) {
                header = header.withUnits(
                        cells.size() == header.names().size() || !Cells.isComment(line) ? cells : List.of());
            } else if (!isSkipped(line)) {
                if (isRow.test(cells) || continuesHeader(line, cells)) {
                    pending = line;
                    break;
                }
                title = line;
            }
        }
        if (header != null) {
            width = header.names().size();
        }
    }

    /** Below a header, whatever could be a row must parse as one, or it would vanish. */
    private boolean continuesHeader(Line line, List<String> cells) {
        return header != null
                && (cells.size() == header.names().size()
                        || Stream.of(line.text().split("[\\s,;|\"]+", -1)).anyMatch(Cells::looksNumeric));
    }

    private static boolean isSkipped(Line line) {
        String text = line.text();
        for (int i = 0; i < text.length(); i++) {
            if (" \t,;|\"=-_*+:`\u001a".indexOf(text.charAt(i)) < 0) {
                return Cells.isComment(line);
            }
        }
        return true;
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
        return title != null;
    }

    /** The next row, without taking it, and however many cells it has. */
    public Row peek() {
        Line line = Objects.requireNonNull(pending, "there is no further row");
        return new Row(
                line, header(), new DecimalMarks().toPoints(line, split(line, Separator.of(line.text()), false)));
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
        header = new Header(pending == null ? header().line() : pending, names);
        width = names.size();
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
        List<String> cells = split(line, separator, padsRows || (separator == Separator.TAB && line.terminated()));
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
        if (previous != null && separator == Separator.BLANKS) {
            line.requireAsCompleteAs(previous);
        }
        previous = line;
        previousWidth = cells.size();
        advance();
        return new Row(line, names, marks.toPoints(line, cells));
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
    private List<String> split(Line line, Separator likeliest, boolean pad) {
        List<String> cells = likeliest.split(line.text(), width);
        if (width == 0 || cells.size() == width) {
            return cells;
        }
        // A name may hold what looks like another separator.
        if (likeliest != Separator.COMMA
                && Separator.COMMA.isIn(line.text())
                && previousSeparator(likeliest) == Separator.COMMA) {
            List<String> other = Separator.COMMA.split(line.text(), width);
            return other.size() == width ? other : cells;
        }
        return pad && cells.size() < width && hasHeader()
                ? Stream.concat(cells.stream(), Stream.generate(() -> ""))
                        .limit(width)
                        .toList()
                : cells;
    }

    private Separator previousSeparator(Separator otherwise) {
        Line model = header().isAbsent() ? previous : header().line();
        return model == null ? otherwise : Separator.of(model.text());
    }

    private void advance() {
        pending = ahead != null ? ahead : following();
        ahead = null;
    }

    private @Nullable Line following() {
        String repeated = hasHeader() ? header().line().text() : "";
        Line line = in.next();
        while (line != null
                && (isSkipped(line) || (line.text().equals(repeated) && Cells.countNumeric(Cells.of(repeated)) == 0))) {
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
