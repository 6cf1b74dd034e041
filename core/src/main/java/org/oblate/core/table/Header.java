package org.oblate.core.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;

/** The names of a table's columns, as {@link Cells#name} spells them. There are none if the table has no header. */
public final class Header {
    private static final Pattern UNIT = Pattern.compile("[(\\[].*");
    /** Units that change what a number means. */
    private static final Pattern CARRIED = Pattern.compile(
            "([kdcm]?m|kilomet\\w+|ft|feet|rad(ians)?|utc|gpst?|tai|tt|[kh]?pa)|deg\\w*_(w|s|west|south)");

    private static final Pattern PLAIN =
            Pattern.compile("deg(rees?)?(_\\w+)?|s|sec(onds?)?|d|days|yr|years|met(er|re)s?|mgal|e|kg_m_?2|y+_m+_d+");

    private static final Set<String> PROSE = Set.of(
            "and", "are", "for", "in", "is", "of", "the", "with", "series", "table", "monthly", "weekly", "system");

    private final Line line;
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    /** For names that do not come from the line, which errors then point to. */
    public Header(Line line, List<String> names) {
        this.line = line;
        this.names = names.stream().map(Cells::name).toList();
        IntStream.range(0, names.size()).forEach(i -> indices.putIfAbsent(this.names.get(i), i));
    }

    /** Between blanks, a unit in brackets belongs to the name before it. */
    static Header of(Line line) {
        String text = line.text().replaceFirst("^\\s*(\"?)[#%]+[ \\t]*", "$1");
        text = text.replaceFirst("(?i)^(columns?|fields|format)\\s*[:=]\\s*", "");
        Separator separator = separatorOf(text);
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

    private static Separator separatorOf(String text) {
        return Separator.of(text.replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]", ""));
    }

    Separator separator() {
        return separatorOf(line.text());
    }

    /** With an unnamed first column, where pandas or R has written an index and left no cell for it in the header. */
    Header withIndexOf(Line row) {
        boolean marked = line.text().startsWith("\t")
                || (line.text().startsWith("\"") && row.text().startsWith("\""));
        return marked && Cells.of(row.text()).size() == names.size() + 1
                ? new Header(line, Stream.concat(Stream.of(""), names.stream()).toList())
                : this;
    }

    /** Whether a line below the header gives its units.  */
    boolean couldTakeUnits(List<String> cells, boolean comment) {
        List<String> units =
                cells.stream().map(Cells::name).filter(unit -> !unit.isEmpty()).toList();
        long known = units.stream()
                .filter(unit ->
                        CARRIED.matcher(unit).matches() || PLAIN.matcher(unit).matches())
                .count();
        return cells.size() <= names.size()
                && known > 0
                && !cells.stream().map(Cells::name).toList().equals(names)
                && 2 * known > units.size() - (comment ? 0 : 1)
                && Cells.countNumeric(cells) == 0;
    }

    /** Between blanks or tabs, units that are too few cannot be placed, which matters unless they are the usual ones. */
    Header withUnits(List<String> units) {
        int offset = separator() == Separator.BLANKS || separator() == Separator.TAB ? names.size() - units.size() : 0;
        return new Header(
                line,
                IntStream.range(0, names.size())
                        .mapToObj(i -> {
                            String unit =
                                    i >= offset && i - offset < units.size() ? Cells.name(units.get(i - offset)) : "";
                            boolean adds = CARRIED.matcher(unit).matches()
                                    && !names.get(i).endsWith("_" + unit);
                            if (adds && offset > 0 && !unit.equals("m")) {
                                throw error("the line of units below has " + units.size() + " cells for " + names.size()
                                        + " columns; put '" + unit + "' in its column's name");
                            }
                            return adds && offset == 0 ? names.get(i) + "_" + unit : names.get(i);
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

    /** Whether it reads like a sentence or a title, such as "Geocenter time series". */
    public boolean isProse() {
        return separator() == Separator.BLANKS && names.stream().anyMatch(PROSE::contains);
    }

    public boolean isAbsent() {
        return names.isEmpty();
    }

    public boolean has(String name) {
        return indices.containsKey(name);
    }

    /** Negative for a name that is not there. */
    public int indexOf(String name) {
        return indices.getOrDefault(name, -1);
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
