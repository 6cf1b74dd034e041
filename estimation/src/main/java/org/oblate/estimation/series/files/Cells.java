package org.oblate.estimation.series.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.oblate.core.text.Line;

/** Splits the lines of a table, and reads their names and numbers. */
final class Cells {
    /** Stands for any run of blanks and tabs. */
    static final char BLANKS = ' ';

    private static final Pattern COMMENT = Pattern.compile("\\s*[#%].*");
    private static final Pattern MISSING = Pattern.compile("(?i)|nan|na|#?n/a|null|-");
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d[-+.,\\deEdD]*");

    private Cells() {}

    static boolean isComment(Line line) {
        return COMMENT.matcher(line.text()).matches();
    }

    static char separatorOf(String text) {
        String unquoted = text.replaceAll("\"[^\"]*\"", "").strip();
        return ";\t,|"
                .chars()
                .filter(each -> unquoted.indexOf(each) >= 0)
                .mapToObj(each -> (char) each)
                .findFirst()
                .orElse(BLANKS);
    }

    /** A separator between double quotes belongs to its cell. */
    static List<String> split(String text, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i) == '\u00a0' ? ' ' : text.charAt(i);
            if (next == '"') {
                quoted = !quoted;
            } else if (!quoted && (next == separator || (separator == BLANKS && next == '\t'))) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else {
                cell.append(next);
            }
        }
        cells.add(cell.toString().strip());
        return cells.stream()
                .filter(each -> separator != BLANKS || !each.isEmpty())
                .toList();
    }

    /** Lower case with underscores, so that "X (mm)" is x_mm. */
    static String name(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** True of dates in ISO form too. */
    static boolean looksNumeric(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** NaN for a cell that is empty or marked as missing. */
    static double number(Line line, String cell, String what) {
        return isMissing(cell) ? Double.NaN : line.parseReal(cell.replace('\u2212', '-'), what);
    }
}
