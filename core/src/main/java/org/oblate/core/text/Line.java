package org.oblate.core.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a text file, which parses its own fields so that every error names file and line. */
public final class Line {
    private static final int QUOTED_LENGTH = 40;

    private final Path file;
    private final long number;
    private final String text;
    private final boolean terminated;
    private @Nullable List<String> words;

    Line(Path file, long number, String text, boolean terminated) {
        this.file = file;
        this.number = number;
        // Text copied from a web page or a PDF has non-breaking spaces.
        this.text = text.replace('\u00a0', ' ');
        this.terminated = terminated;
    }

    public String text() {
        return text;
    }

    /** False for a last line without a line ending. */
    public boolean terminated() {
        return terminated;
    }

    /** The fields between blanks or tabs. */
    public List<String> words() {
        if (words == null) {
            List<String> found = new ArrayList<>(12);
            int start = -1;
            for (int i = 0; i <= text.length(); i++) {
                boolean blank = i == text.length() || text.charAt(i) <= ' ';
                if (blank && start >= 0) {
                    found.add(text.substring(start, i));
                    start = -1;
                } else if (!blank && start < 0) {
                    start = i;
                }
            }
            words = Collections.unmodifiableList(found);
        }
        return words;
    }

    /** The field at a zero-based index; {@code what} names it if it is missing. */
    public String word(int index, String what) {
        if (index >= words().size()) {
            throw endsBefore(what);
        }
        return words().get(index);
    }

    /** The trimmed text in one-based columns, both ends included, as format specifications count them. */
    public String columns(int first, int last, String what) {
        if (text.length() < last) {
            throw endsBefore(what);
        }
        return text.substring(first - 1, last).trim();
    }

    private InputException endsBefore(String what) {
        return error("the line ends before " + what + (terminated ? "" : "; the file is cut off"));
    }

    public double real(int index, String what) {
        return parseReal(word(index, what), what);
    }

    public int integer(int index, String what) {
        return parseInteger(word(index, what), what);
    }

    /** An epoch as yyyymmdd or yyyymmdd.hhmm. Minute 60 occurs in published models. */
    public LocalDateTime compactEpoch(int index) {
        String field = word(index, "the epoch");
        if (!field.matches("\\d{8}(\\.\\d{0,4})?")) {
            throw notA("date as yyyymmdd or yyyymmdd.hhmm", field, "the epoch");
        }
        int clock = Integer.parseInt((field.substring(Math.min(9, field.length())) + "0000").substring(0, 4));
        try {
            return LocalDate.parse(field.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)
                    .atStartOfDay()
                    .plusMinutes(clock / 100 * 60L + clock % 100);
        } catch (DateTimeParseException e) {
            throw notA("calendar date", field, "the epoch");
        }
    }

    /** A finite decimal number, with an E or a Fortran D exponent. */
    public double parseReal(String field, String what) {
        char last = field.isEmpty() ? ' ' : field.charAt(field.length() - 1);
        // Java would also take "1.5d", "NaN" and hexadecimal.
        if (((last < '0' || last > '9') && last != '.') || field.indexOf('x') >= 0) {
            throw notA("number", field, what);
        }
        try {
            double value = JavaDoubleParser.parseDouble(field.replace('D', 'e').replace('d', 'e'));
            if (!Double.isFinite(value)) {
                throw notA("finite number", field, what);
            }
            return value;
        } catch (NumberFormatException e) {
            throw notA("number", field, what);
        }
    }

    /** Also as 2.0 or 2e0, which is how many programs save a column of whole numbers. */
    public int parseWhole(String field, String what) {
        double value = parseReal(field, what);
        return value == (int) value ? (int) value : parseInteger(field, what);
    }

    public int parseInteger(String field, String what) {
        try {
            return Integer.parseInt(field);
        } catch (NumberFormatException e) {
            throw notA("whole number", field, what);
        }
    }

    private InputException notA(String kind, String field, String what) {
        String shown = field.length() > QUOTED_LENGTH ? field.substring(0, QUOTED_LENGTH) + "..." : field;
        return error(what + " is '" + shown.replaceAll("\\p{Cntrl}", "?") + "', which is not a " + kind
                + (terminated ? "" : "; the file may be cut off"));
    }

    /**
     * Rejects an unterminated last line whose last field is visibly shorter than that of the record before it. Such a
     * field still parses, to a wrong value.
     */
    public void requireAsCompleteAs(Line previous) {
        if (terminated || words().size() != previous.words().size()) {
            return;
        }
        String mine = words().get(words().size() - 1);
        String theirs = previous.words().get(words().size() - 1);
        boolean fixedWidth = text.lastIndexOf(mine) + (mine.startsWith("-") ? 1 : 0)
                == previous.text.lastIndexOf(theirs) + (theirs.startsWith("-") ? 1 : 0);
        if (fixedWidth
                && text.stripTrailing().length() < previous.text.stripTrailing().length()) {
            throw error("the file is cut off inside its last number, '" + mine + "'; if it is whole, end the line");
        }
    }

    /** The file's name and the line's number. */
    public String place() {
        return file.getFileName() + ":" + number;
    }

    public InputException error(String problem) {
        return new InputException(file, number, problem);
    }
}
