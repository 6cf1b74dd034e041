package org.oblate.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;

/** A chart or map as report.js draws it. A figure with several views gets a list to choose from. */
final class Figure {
    private static final MathContext DIGITS = new MathContext(5);

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final ArrayNode views;

    private Figure(String type, String title, String caption) {
        views = json.put("type", type)
                .put("title", title)
                .put("caption", caption)
                .putArray("views");
    }

    static Figure overTime(String title, String caption, String yLabel) {
        Figure figure = new Figure("chart", title, caption);
        figure.json
                .put("xLabel", "Date")
                .put("xType", "time")
                .put("yLabel", yLabel)
                .put("yType", "value");
        return figure;
    }

    static Figure byDegree(String title, String caption, String yLabel) {
        Figure figure = new Figure("chart", title, caption);
        figure.json
                .put("xLabel", "Degree")
                .put("xType", "value")
                .put("yLabel", yLabel)
                .put("yType", "log");
        return figure;
    }

    static Figure map(String title, String caption, String unit) {
        Figure figure = new Figure("map", title, caption);
        figure.json.put("unit", unit);
        return figure;
    }

    /** One choice of a chart, holding curves. */
    static final class View {
        private final ArrayNode curves;

        private View(ArrayNode curves) {
            this.curves = curves;
        }

        Curve curve(String name) {
            return new Curve(curves.addObject().put("name", name).putArray("points"));
        }
    }

    /** Points joined by a line, or, where they have sigmas, shown with error bars. */
    static final class Curve {
        private final ArrayNode points;

        private Curve(ArrayNode points) {
            this.points = points;
        }

        void add(double x, double y) {
            points.addArray().add(x).add(rounded(y));
        }

        void add(LocalDateTime time, double y) {
            add((double) time.toInstant(ZoneOffset.UTC).toEpochMilli(), y);
        }

        void add(LocalDateTime time, double y, double sigma) {
            points.addArray()
                    .add(time.toInstant(ZoneOffset.UTC).toEpochMilli())
                    .add(rounded(y))
                    .add(rounded(sigma));
        }
    }

    View view(String name) {
        return new View(views.addObject().put("name", name).putArray("curves"));
    }

    /** Adds a map view: rows from south to north, columns eastwards from 180° W. */
    void grid(String name, double[][] values, double scale) {
        ArrayNode rows = views.addObject().put("name", name).putArray("grid");
        for (double[] row : values) {
            ArrayNode cells = rows.addArray();
            Arrays.stream(row).forEach(value -> cells.add(new BigDecimal(value * scale, new MathContext(3))));
        }
    }

    private static BigDecimal rounded(double value) {
        return new BigDecimal(value, DIGITS);
    }

    boolean isMap() {
        return json.path("type").asText().equals("map");
    }

    ObjectNode json() {
        return json;
    }
}
