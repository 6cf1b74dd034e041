package org.oblate.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.oblate.core.text.Line;

/** Turns one file's decimal commas into points. Beside the other mark, 1,234 or 1.234 may be thousands, and is an error. */
final class DecimalMarks {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*[.,]\\d+([eEdD][-+]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Mark point = new Mark('.');
    private final Mark comma = new Mark(',');

    /** Examples of the numbers seen with one mark. */
    private static final class Mark {
        final char sign;
        String any = "";
        String doubtful = "";
        boolean clear;

        Mark(char sign) {
            this.sign = sign;
        }

        void note(String cell) {
            int place = cell.indexOf(sign);
            if (place >= 0 && !clear && NUMBER.matcher(cell).matches()) {
                any = cell;
                clear = !GROUPED.matcher(cell).matches();
            }
            if (place >= 0
                    && place == cell.length() - 4
                    && doubtful.isEmpty()
                    && GROUPED.matcher(cell).matches()) {
                doubtful = cell;
            }
        }

        void requireClearBeside(Mark other, Line line) {
            if (!doubtful.isEmpty() && !other.any.isEmpty()) {
                throw line.error("the mark in " + doubtful + " may group thousands, since the file also has "
                        + other.any + "; use one decimal mark, and no grouping");
            }
        }
    }

    /** At the end of a file. Semicolons between the cells vouch for a decimal comma; nothing else does but a clear case. */
    void requireClear(Line last) {
        if (!comma.doubtful.isEmpty() && !comma.clear && !Separator.SEMICOLON.isIn(last.text())) {
            throw last.error(
                    "the comma in " + comma.doubtful
                            + " may be a decimal mark or group thousands, and no number shows which; use a decimal point, and no grouping");
        }
    }

    List<String> toPoints(Line line, List<String> cells) {
        List<String> converted = new ArrayList<>(cells.size());
        for (String cell : cells) {
            point.note(cell);
            comma.note(cell);
            converted.add(cell.indexOf(',') >= 0 && NUMBER.matcher(cell).matches() ? cell.replace(',', '.') : cell);
        }
        point.requireClearBeside(comma, line);
        comma.requireClearBeside(point, line);
        return converted;
    }
}
