package org.oblate.core.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.oblate.core.text.Line;

/** What single cells of a table hold. */
public final class Cells {
    private static final Pattern MISSING = Pattern.compile("(?i)|nan|na|#?n/a|null|-");
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d[-+.,\\deEdD]*");

    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("\"?#(N/A|[A-Z/0]{3,6}[!?]|#{2,}\"?[,;\\t]\"?[-+\\d])");

    private Cells() {}

    /** Whether the line starts with # or %, perhaps within quotes. A spreadsheet's #N/A, #DIV/0! or ##### is a cell. */
    public static boolean isComment(Line line) {
        String text = line.text().stripLeading();
        int start = text.startsWith("\"") ? 1 : 0;
        return text.startsWith("%", start)
                || (text.startsWith("#", start)
                        && !SPREADSHEET_ERROR.matcher(text).lookingAt());
    }

    /** A comment, an empty row or a rule. */
    static boolean isSkipped(Line line) {
        String text = line.text();
        for (int i = 0; i < text.length(); i++) {
            if (" \t,;|\"=-_*+:`\u001a".indexOf(text.charAt(i)) < 0) {
                return isComment(line);
            }
        }
        return true;
    }

    /** The cells of one line on its own, without any mark of a comment. */
    public static List<String> of(String text) {
        String plain = text.replaceFirst("^\\s*(\"?)[#%]+ *", "$1");
        return Separator.of(plain).split(plain, 0);
    }

    /** Lower case with underscores, so that "X (mm)" is x_mm. */
    public static String name(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.matcher(cell).matches();
    }

    /** True of dates in ISO form too. */
    public static boolean looksNumeric(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    public static long countNumeric(List<String> cells) {
        return cells.stream().filter(Cells::looksNumeric).count();
    }

    /** NaN for a cell that is empty or marked as missing. */
    public static double number(Line line, String cell, String what) {
        return isMissing(cell) ? Double.NaN : line.parseReal(cell, what);
    }
}
