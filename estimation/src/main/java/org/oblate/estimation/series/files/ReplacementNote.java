package org.oblate.estimation.series.files;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.table.Cells;
import org.oblate.core.text.Line;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.SeriesQuantity;

/**
 * Coefficients that replace those of GRACE's fields: Technical Notes 07, 11 and 14, and GFZ's GravIS files. Their
 * headers describe each column in like words, which give its coefficient and the unit of its sigma.
 */
final class ReplacementNote {
    private static final String START = "Column\\s+(\\d\\d?):\\s+MJD of BEGINNING";
    private static final String NAME = "([CS])\\(?(\\d),?(\\d)\\)?";
    private static final Pattern COLUMN = Pattern.compile("\\s*Column\\s+([1-9]\\d?):\\s+(.*)");
    private static final Pattern VALUE = Pattern.compile("(?:Replacement|Coefficient)\\s+" + NAME + "\\s*(\\(.*)?");
    private static final Pattern SIGMA =
            Pattern.compile(NAME + "\\s+(?:Sigma|uncertainty|formal standard deviation)\\s+\\((\\S+)\\)\\s*");

    private final Map<SeriesQuantity, Integer> valueColumns = new LinkedHashMap<>();
    private final Map<SeriesQuantity, SigmaColumn> sigmaColumns = new HashMap<>();
    private int startColumn;
    private int endColumn = -1;
    private int columns;

    private record SigmaColumn(int index, double unit) {}

    private ReplacementNote() {}

    static boolean describes(Document document) {
        return document.says(START);
    }

    static Contents read(Document document) {
        ReplacementNote note = new ReplacementNote();
        document.header().forEach(note::readDescription);
        Contents contents = new Contents("replacement coefficients for GRACE");
        // They stand in for coefficients of the GSM fields, which are de-aliased.
        contents.atmosphereAndOcean =
                document.says("\\bGSM\\b") ? AtmosphereAndOcean.REMOVED : AtmosphereAndOcean.UNKNOWN;
        contents.tideSystem = document.find("(?:C20 is|values in the) (zero.tide|tide.free|mean.tide)")
                .flatMap(match -> TideSystem.parse(match.group(1)))
                .orElse(TideSystem.UNKNOWN);
        contents.scale = constant(document, "GM", 3)
                .flatMap(gm ->
                        constant(document, "R", 1).map(radius -> new Conventions(gm, radius, TideSystem.UNKNOWN)));
        if (note.endColumn < 0) {
            contents.notes.add("only starts are given, so each value is taken to span one month");
        }
        GrcofRecords.noteIsostasy(document, contents);
        document.forEachRecord(note.columns, line -> note.readRecord(line, contents));
        return contents;
    }

    /** In SI units, from a line such as {@code R: 6378.1363 (km)}. */
    private static Optional<Double> constant(Document document, String name, int powerOfLength) {
        return document.find("^\\s*" + name + ":\\s+(\\d\\d*\\.\\d*[1-9]\\d*(?:E[-+]?\\d\\d?)?)\\s+\\((k?)m")
                .map(match -> Double.parseDouble(match.group(1))
                        * (match.group(2).isEmpty() ? 1 : Math.pow(1000, powerOfLength)));
    }

    private void readDescription(Line line) {
        Matcher column = COLUMN.matcher(Document.plain(line));
        if (!column.matches()) {
            return;
        }
        int index = Integer.parseInt(column.group(1)) - 1;
        columns = Math.max(columns, index + 1);
        String description = column.group(2);
        Matcher value = VALUE.matcher(description);
        Matcher sigma = SIGMA.matcher(description);
        if (description.startsWith("MJD of BEGINNING")) {
            startColumn = index;
        } else if (description.startsWith("MJD of END")) {
            endColumn = index;
        } else if (value.matches()) {
            valueColumns.put(quantity(value), index);
        } else if (sigma.matches()) {
            sigmaColumns.put(
                    quantity(sigma), new SigmaColumn(index, line.parseReal(sigma.group(4), "the unit of the sigma")));
        }
    }

    private static SeriesQuantity quantity(Matcher name) {
        return new SeriesQuantity(name.group(1).toLowerCase(Locale.ROOT) + name.group(2) + name.group(3));
    }

    private void readRecord(Line line, Contents contents) {
        LocalDateTime start = SeriesTimes.mjd(line, line.word(startColumn, "the start"));
        Interval span = SeriesTimes.span(
                line,
                start,
                endColumn < 0 ? start.plusMonths(1) : SeriesTimes.mjd(line, line.word(endColumn, "the end")));
        valueColumns.forEach((quantity, index) -> {
            SigmaColumn column = sigmaColumns.get(quantity);
            double sigma = column == null
                    ? Double.NaN
                    : column.unit * Cells.number(line, line.word(column.index, "a sigma"), "the sigma of " + quantity);
            contents.add(
                    line,
                    quantity,
                    DatedValue.over(
                            span, Cells.number(line, line.word(index, quantity.name()), quantity.name()), sigma));
        });
    }
}
