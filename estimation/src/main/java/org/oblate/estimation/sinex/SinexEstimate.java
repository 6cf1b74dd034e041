package org.oblate.estimation.sinex;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.oblate.core.text.Line;

/**
 * One line of SOLUTION/ESTIMATE or SOLUTION/APRIORI.
 *
 * @param type such as {@code STAX}
 * @param constraint 0 for fixed or tight, 1 for significant, 2 for loose or none
 */
public record SinexEstimate(
        String type,
        String code,
        String point,
        String solution,
        LocalDateTime epoch,
        String unit,
        int constraint,
        double value,
        double sigma) {

    /** Reads all but the index, which is the line's first word. */
    public static SinexEstimate parse(Line line) {
        List<String> fields = line.words().size() == 10 || line.text().length() < 80 ? line.words() : columns(line);
        if (fields.size() != 10) {
            throw line.error("expected index, type, code, point, solution, epoch, unit, constraint, value and sigma"
                    + (line.terminated() ? "" : "; the file is cut off"));
        }
        return new SinexEstimate(
                fields.get(1).toUpperCase(Locale.ROOT),
                fields.get(2),
                fields.get(3),
                fields.get(4),
                SinexEpochs.parseLimit(line, fields.get(5), LocalDateTime.MIN),
                fields.get(6),
                line.parseInteger(fields.get(7), "the constraint code"),
                line.parseReal(fields.get(8), "the value"),
                line.parseReal(fields.get(9), "the sigma"));
    }

    /** For lines with blank fields. */
    private static List<String> columns(Line line) {
        int[] ends = {0, 6, 13, 18, 21, 26, 39, 44, 46, 68, 80};
        return IntStream.range(1, ends.length)
                .mapToObj(i -> line.columns(ends[i - 1] + 1, ends[i], "a field"))
                .toList();
    }

    public SinexEstimate with(double otherValue, double otherSigma) {
        return new SinexEstimate(type, code, point, solution, epoch, unit, constraint, otherValue, otherSigma);
    }

    String format(int index) {
        return SinexWriter.format(
                " %5d %-6s %4s %2s %4s %s %-4s %d %21.14e %11.5e",
                index + 1, type, code, point, solution, SinexEpochs.format(epoch), unit, constraint, value, sigma);
    }
}
