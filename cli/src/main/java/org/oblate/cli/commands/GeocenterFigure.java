package org.oblate.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.cli.report.Figure;
import org.oblate.cli.report.Report;
import org.oblate.estimation.series.DatedValue;

/** The geocenter's three components in a report. Series are X, Y and Z, in mm. */
final class GeocenterFigure {
    static final List<String> AXES = List.of("X", "Y", "Z");
    static final List<String> COLUMNS = List.of("x_mm", "x_mm_sigma", "y_mm", "y_mm_sigma", "z_mm", "z_mm_sigma");

    private GeocenterFigure() {}

    /** A mean's uncertainty comes from the scatter, which holds the errors that the sigmas do not. */
    static String headline(List<List<DatedValue>> components) {
        int count = components.get(0).size();
        return (count == 1 ? "Geocenter: " : "Mean geocenter: ")
                + IntStream.range(0, 3)
                        .mapToObj(axis -> {
                            List<DatedValue> values = components.get(axis);
                            double mean = values.stream()
                                    .mapToDouble(DatedValue::value)
                                    .average()
                                    .orElseThrow();
                            double formal = values.stream()
                                    .mapToDouble(each -> each.sigma() * each.sigma())
                                    .average()
                                    .orElseThrow();
                            double scatter = values.stream()
                                            .mapToDouble(each -> Math.pow(each.value() - mean, 2))
                                            .sum()
                                    / Math.max(1, count - 1);
                            return String.format(
                                    Locale.ROOT,
                                    "%s %.1f ± %.1f",
                                    AXES.get(axis),
                                    mean,
                                    Math.sqrt(Math.max(formal, scatter) / count));
                        })
                        .collect(Collectors.joining(", "))
                + " mm.";
    }

    /** A figure for each component, with a curve for each named series. */
    static void addTo(Report report, Map<String, List<List<DatedValue>>> series) {
        for (int axis = 0; axis < 3; axis++) {
            Figure figure = Figure.overTime(
                    "Geocenter " + AXES.get(axis),
                    "The centre of mass as seen from the frame's origin. Bars are one sigma.",
                    AXES.get(axis) + " [mm]");
            Figure.View view = figure.view("");
            for (Map.Entry<String, List<List<DatedValue>>> each : series.entrySet()) {
                draw(view.curve(each.getKey()), each.getValue().get(axis));
            }
            report.add(figure);
        }
    }

    static void draw(Figure.Curve curve, List<DatedValue> values) {
        for (DatedValue value : values) {
            if (value.sigma() > 0) {
                curve.add(value.time(), value.value(), value.sigma());
            } else {
                curve.add(value.time(), value.value());
            }
        }
    }
}
