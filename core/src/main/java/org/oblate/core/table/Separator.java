package org.oblate.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a line. Between double quotes it belongs to its cell. */
enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    COMMA(','),
    /** Any run of blanks and tabs. */
    BLANKS(' ');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("([-+\u2212]?[\\d.]*|\\d[-\\dT]*:\\d\\d:\\d\\d),\\d+([eEdD][-+]?\\d+)?");
    private static final Pattern TWO_NUMBERS =
            Pattern.compile("[-+]?\\.?\\d[-+.,\\deEdD]* +[-+]?\\.?\\d[-+.,\\deEdD]*( .*)?");

    private static final Pattern DATE_AND_VALUE = Pattern.compile("\\S+ [\\d:]+:\\d\\d,\\S+");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The likeliest for a line. */
    static Separator of(String text) {
        String bare = (text.indexOf('"') < 0 ? text : QUOTED.matcher(text).replaceAll("q")).strip();
        bare = bare.contains(" # ") ? bare.substring(0, bare.indexOf(" # ")) : bare;
        if (SEMICOLON.isIn(bare)) {
            return SEMICOLON;
        }
        if (BAR.isIn(bare)) {
            return BAR;
        }
        if (TAB.isIn(bare) && !bare.contains(",\t")) {
            return TAB;
        }
        return COMMA.isIn(bare) && !hasDecimalCommas(bare) ? COMMA : BLANKS;
    }

    boolean isIn(String text) {
        return text.indexOf(mark) >= 0;
    }

    /** As in "12,5 13,7". */
    private static boolean hasDecimalCommas(String text) {
        return BLANKS.isIn(text)
                && !DATE_AND_VALUE.matcher(text).matches()
                && BLANKS.cut(text).stream()
                        .allMatch(word -> word.indexOf(',') < 0
                                || DECIMAL_COMMA.matcher(word).matches());
    }

    /**
     * The cells, without empty ones at the end beyond those expected.
     *
     * @param expected how many there should be, or zero; it settles whether tabs mark empty cells or only align, and
     *     whether a date and its time of day between blanks are one cell or two
     */
    List<String> split(String text, int expected) {
        return split(text, expected, false);
    }

    /** With {@code trustTabs}, as under a header between tabs, a blank in a name never separates. */
    List<String> split(String line, int expected, boolean trustTabs) {
        int remark = line.indexOf('"') < 0 ? line.indexOf(" # ") : -1;
        String text = remark > 0 && !line.substring(0, remark).isBlank() ? line.substring(0, remark) : line;
        List<String> cells = cut(text);
        while (cells.size() > expected && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (this == TAB && (cells.size() != expected || cells.stream().anyMatch(Separator::holdsTwoNumbers))) {
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            List<String> words = BLANKS.split(text, expected);
            if (filled.stream().anyMatch(Separator::holdsTwoNumbers) || (words.size() == expected && !trustTabs)) {
                return words;
            }
            return expected == 0 || filled.size() == expected ? filled : cells;
        }
        return this == BLANKS && cells.size() != expected && Dates.mayStandIn(text) ? cut(Dates.quotedIn(text)) : cells;
    }

    private static boolean holdsTwoNumbers(String cell) {
        return cell.indexOf(' ') > 0 && TWO_NUMBERS.matcher(cell).matches();
    }

    private List<String> cut(String text) {
        List<String> cells = new ArrayList<>();
        String plain = text.replace('\u3000', ' ').replace('\u2212', '-');
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= plain.length(); i++) {
            char next = i < plain.length() ? plain.charAt(i) : mark;
            quoted = i < plain.length() && quoted != (next == '"');
            if (!quoted && (next == mark || (this == BLANKS && next < ' '))) {
                if (this != BLANKS || i > start) {
                    cells.add(unquoted(plain.substring(start, i).strip()));
                }
                start = i + 1;
            }
        }
        return cells;
    }

    private static String unquoted(String cell) {
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
                : cell;
    }
}
