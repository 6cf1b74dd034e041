package org.oblate.core.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;

/** The names of a table's columns, as {@link Cells#name} spells them. There are none if the table has no header. */
public final class Header {
    private static final Pattern UNIT = Pattern.compile("[(\\[].*");
    private static final Set<String> CARRIED_UNITS = Set.of("m", "km", "cm", "mm", "ft", "rad");

    private final Line line;
    private final List<String> names;

    /** For names that do not come from the line, which errors then point to. */
    public Header(Line line, List<String> names) {
        this.line = line;
        this.names = names.stream().map(Cells::name).toList();
    }

    /** Between blanks, a unit in brackets belongs to the name before it. */
    static Header of(Line line) {
        String text = line.text().replaceFirst("^\\s*(\"?)[#%]+[ \\t]*", "$1");
        Separator separator = Separator.of(text.replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]", ""));
        List<String> names = new ArrayList<>();
        for (String cell : separator.split(text, 0)) {
            if (!names.isEmpty()
                    && separator == Separator.BLANKS
                    && UNIT.matcher(cell).matches()) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + cell);
            } else {
                names.add(cell);
            }
        }
        return new Header(line, names);
    }

    /** With the units of a second line, where they say what a number means. */
    Header withUnits(List<String> units) {
        return new Header(
                line,
                IntStream.range(0, names.size())
                        .mapToObj(i -> {
                            String unit = i < units.size() ? Cells.name(units.get(i)) : "";
                            return CARRIED_UNITS.contains(unit) && !names.get(i).endsWith("_" + unit)
                                    ? names.get(i) + "_" + unit
                                    : names.get(i);
                        })
                        .toList());
    }

    void requireDistinct() {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw error("two columns are named " + name);
            }
        }
    }

    public List<String> names() {
        return names;
    }

    /** The header's cells as the file spells them. */
    public List<String> cells() {
        return Cells.of(line.text());
    }

    public boolean isAbsent() {
        return names.isEmpty();
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    public boolean has(Column column) {
        return names.stream().anyMatch(column::isNamed);
    }

    /** Where the quantity stands, and in which unit. Without a header, it stands at {@code usual}. */
    public Column.Found find(Column column, int usual) {
        if (isAbsent()) {
            return new Column.Found(column.label(), usual, 1);
        }
        List<String> found = names.stream().filter(column::isNamed).toList();
        if (found.size() != 1) {
            throw error(
                    found.isEmpty()
                            ? "the header names no column for " + column.label()
                            : "the columns " + String.join(" and ", found) + " could each be " + column.label());
        }
        return new Column.Found(column.label(), names.indexOf(found.get(0)), column.factor(this, found.get(0)));
    }

    /** The indices of named columns that hold none of these quantities. */
    public List<Integer> others(Column... columns) {
        return IntStream.range(0, names.size())
                .filter(i ->
                        !names.get(i).isEmpty() && Stream.of(columns).noneMatch(column -> column.isNamed(names.get(i))))
                .boxed()
                .toList();
    }

    Line line() {
        return line;
    }

    public InputException error(String problem) {
        return line.error(problem);
    }
}
