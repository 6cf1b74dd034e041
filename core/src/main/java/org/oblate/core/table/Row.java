package org.oblate.core.table;

import java.util.List;
import org.oblate.core.text.Line;

/** One line of a table. Its numbers have decimal points, whatever the file has. */
public record Row(Line line, Header header, List<String> cells) {
    public boolean has(String column) {
        return header.has(column);
    }

    /** Empty for a column that is not there. */
    public String text(String column) {
        int index = header.indexOf(column);
        return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    /** The cell at a zero-based index; {@code what} names it if the row is too short. */
    public String text(int index, String what) {
        if (index >= cells.size()) {
            throw line.error("the line ends before " + what + (line.terminated() ? "" : "; the file is cut off"));
        }
        return cells.get(index);
    }

    /** A cell that goes into the results as text, so that bytes of an unknown code page are an error. */
    public String name(int index) {
        String name = text(index, "the name");
        if (name.contains("\uFFFD")) {
            throw line.error("the name is not in UTF-8; save the file in that encoding");
        }
        return name;
    }

    public double number(String column) {
        if (!has(column)) {
            throw header.error("the header has no column " + column);
        }
        return line.parseReal(text(column), column);
    }

    public double number(Column.Found column) {
        return column.factor() * line.parseReal(text(column.index(), column.label()), column.label());
    }

    /** NaN for a cell that is empty or marked as missing. */
    public double optional(String column) {
        return Cells.number(line, text(column), column);
    }

    /** In degrees, and within ±90. */
    public double latitude(Column.Found column) {
        double latitude = number(column);
        if (Math.abs(latitude) > 90.001) {
            throw line.error("the latitude is " + latitude + "; latitude and longitude may be swapped"
                    + (header.isAbsent() ? ". Without a header, longitude comes first" : ""));
        }
        return Math.max(-90, Math.min(90, latitude));
    }
}
