package org.oblate.estimation.series.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.oblate.core.table.Cells;
import org.oblate.core.text.Line;

/** A published file of blank-separated records below a header in prose. */
record Document(List<Line> header, List<Line> records) {
    /** Starts with GRCOF2, or with an MJD or year that has a decimal point and is followed by a number. */
    private static final Pattern RECORD = Pattern.compile("\\s*(GRCOF2\\s+\\d|\\d{4,5}\\.\\d*\\s+[-+.\\d]).*");

    /** A line that starts like a record and is mostly numbers: one that is damaged, and no prose. */
    private static final Pattern DAMAGED = Pattern.compile("\\s*\\S{6,}(\\s+[-+]?\\d*[.,]\\d\\S*){4,}.*");

    static Document of(List<Line> lines) {
        int first = 0;
        while (first < lines.size()
                && !RECORD.matcher(plain(lines.get(first))).matches()
                && !DAMAGED.matcher(plain(lines.get(first))).matches()) {
            first++;
        }
        return new Document(
                lines.subList(0, first),
                lines.subList(first, lines.size()).stream()
                        .filter(line -> !Cells.isComment(line))
                        .toList());
    }

    /** The line's words with one blank between them, whatever was there. */
    static String plain(Line line) {
        return String.join(" ", line.words());
    }

    /** The first match in the header, of any case. */
    Optional<MatchResult> find(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return header.stream()
                .flatMap(line -> pattern.matcher(plain(line)).results())
                .findFirst();
    }

    boolean says(String regex) {
        return find(regex).isPresent();
    }

    /** Hands over each record, which must have the columns that the header describes. */
    void forEachRecord(int columns, Consumer<Line> reader) {
        for (int i = 0; i < records.size(); i++) {
            Line line = records.get(i);
            line.word(columns - 1, "column " + columns);
            if (line.words().size() > columns && line.words().get(columns).matches("[-+]?\\.?\\d.*")) {
                throw line.error("has more than the " + columns + " columns that the header describes");
            }
            if (i > 0) {
                line.requireAsCompleteAs(records.get(i - 1));
            }
            reader.accept(line);
        }
    }
}
