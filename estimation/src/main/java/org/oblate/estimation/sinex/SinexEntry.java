package org.oblate.estimation.sinex;

import java.util.Locale;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.estimation.normals.Parameter;

/**
 * One line of a SINEX list of parameters, such as SOLUTION/APRIORI. Stokes coefficients are the types CN and SN, with
 * the degree as site code and the order as solution number; all others are named {@code TYPE:CODE:PT:SOLN}.
 *
 * @param index counted from zero
 */
record SinexEntry(int index, Parameter parameter, double value) {
    static SinexEntry parse(Line line, int count) {
        int index = line.parseInteger(line.columns(2, 6, "the index"), "the index");
        if (index < 1 || index > count) {
            throw line.error("the index is " + index + ", and the header declares " + count + " parameters");
        }
        String type = line.columns(8, 13, "the type");
        String code = line.columns(15, 18, "the code");
        String solution = line.columns(23, 26, "the solution number");
        double value = line.parseReal(line.columns(47, 68, "the value"), "the value");
        if (!type.equals("CN") && !type.equals("SN")) {
            return new SinexEntry(
                    index - 1,
                    new Parameter(String.join(":", type, code, line.columns(20, 21, "the point"), solution)),
                    value);
        }
        Parameter parameter = new Parameter(type.charAt(0) + "_" + line.parseInteger(code, "the degree") + "_"
                + line.parseInteger(solution, "the order"));
        if (parameter.coefficient().isEmpty()) {
            throw line.error("there is no coefficient " + parameter);
        }
        return new SinexEntry(index - 1, parameter, value);
    }

    /** The line up to and including its value. */
    String format(String epoch) {
        String[] fields = parameter
                .coefficient()
                .map(c -> new String[] {
                    c.sine() ? "SN" : "CN", String.valueOf(c.degree()), "--", String.valueOf(c.order())
                })
                .orElseGet(() -> parameter.name().split(":", -1));
        InputException.require(fields.length == 4, "SINEX has no parameter type for " + parameter);
        String unit = fields[0].matches("STA[XYZ]|[XYZ]GC") ? "m" : fields[0].matches("VEL[XYZ]") ? "m/y" : "----";
        return String.format(
                Locale.ROOT,
                " %5d %-6s %4s %2s %4s %s %-4s 2 %21.14e",
                index + 1,
                fields[0],
                fields[1],
                fields[2],
                fields[3],
                epoch,
                unit,
                value);
    }
}
