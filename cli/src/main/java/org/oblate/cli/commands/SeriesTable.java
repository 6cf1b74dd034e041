package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.ErrorBudget;

/** The low degrees of each period's field, for series.csv and for the terminal. */
final class SeriesTable {
    private static final int MAX_ZONAL = 6;
    private static final Map<String, Coefficient> GEOCENTER = new TreeMap<>(
            Map.of("x_mm", Coefficient.c(1, 1), "y_mm", Coefficient.s(1, 1), "z_mm", Coefficient.c(1, 0)));

    /** One period, cut to the degrees that the table shows. */
    record Row(
            DaySpan span,
            GravityField field,
            GravityField noiseOnly,
            Map<Coefficient, Map<String, Double>> lasting,
            double geoidSigma,
            String dealiasing) {
        ErrorBudget budget(Coefficient c) {
            Map<String, Double> causes = lasting.getOrDefault(c, Map.of());
            return causes.isEmpty()
                    ? ErrorBudget.of(field.value(c), field.sigma(c), noiseOnly.sigma(c))
                    : new ErrorBudget(field.value(c), noiseOnly.sigma(c), causes);
        }
    }

    private final List<Row> rows = new ArrayList<>();

    private Function<DaySpan, Map<String, String>> further = span -> Map.of();

    /** Gives each period of the file further columns, after the usual ones. */
    void append(Function<DaySpan, Map<String, String>> columns) {
        further = columns;
    }

    /** For a field whose sigmas hold noise alone. */
    void add(DaySpan span, GravityField field, String dealiasing) {
        add(span, field, field, Map.of(), dealiasing);
    }

    /** {@code lasting} has the lasting errors of C̄20 and degree 1, where they are known one by one. */
    Row add(
            DaySpan span,
            GravityField field,
            GravityField noiseOnly,
            Map<Coefficient, Map<String, Double>> lasting,
            String dealiasing) {
        int degree = Math.min(MAX_ZONAL, field.maxDegree());
        rows.add(new Row(
                span,
                field.toDegree(degree),
                noiseOnly.toDegree(degree),
                lasting,
                field.geoidSigma(1, field.maxDegree()),
                dealiasing.matches("none|removed|restored|unknown") ? dealiasing : "mixed"));
        return rows.get(rows.size() - 1);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    List<Row> rows() {
        return List.copyOf(rows);
    }

    boolean hasGeocenter() {
        return rows.stream().anyMatch(row -> row.field.geoidSigma(1, 1) > 0);
    }

    /** X, Y and Z. */
    static List<Double> geocenterMillimetres(GravityField field) {
        return GEOCENTER.values().stream()
                .map(c -> millimetres(field) * field.value(c))
                .toList();
    }

    /** X, Y and Z, at the middle of each period. */
    List<List<DatedValue>> geocenter() {
        return GEOCENTER.values().stream()
                .map(c -> rows.stream()
                        .map(row -> DatedValue.over(
                                Interval.of(row.span),
                                millimetres(row.field) * row.field.value(c),
                                millimetres(row.field) * row.field.sigma(c)))
                        .toList())
                .toList();
    }

    /** X, Y and Z in mm. */
    List<List<ErrorBudget>> geocenterBudgets() {
        return GEOCENTER.values().stream()
                .map(c -> rows.stream()
                        .filter(row -> row.field.sigma(c) > 0)
                        .map(row -> row.budget(c).times(millimetres(row.field)))
                        .toList())
                .toList();
    }

    void warnOfScatter(Terminal terminal) {
        SeriesWarnings.ofScatter(
                "J2",
                rows.stream()
                        .map(row -> DatedValue.over(Interval.of(row.span), row.field.j(2), row.field.jSigma(2)))
                        .toList(),
                terminal);
        GeocenterFigure.warnOfScatter(geocenter(), terminal);
    }

    private static double millimetres(GravityField field) {
        return 1000 * field.conventions().geocenterFactor();
    }

    void write(Path file) {
        List<Map<String, String>> records = rows.stream().map(this::columns).toList();
        AtomicFile.writeText(file, out -> {
            out.write(String.join(",", records.get(0).keySet()) + "\n");
            for (Map<String, String> record : records) {
                out.write(String.join(",", record.values()) + "\n");
            }
        });
    }

    /** What a period did not estimate is left empty. */
    private Map<String, String> columns(Row row) {
        Map<String, String> columns = new LinkedHashMap<>();
        GravityField field = row.field;
        columns.put("start", row.span.first().toString());
        columns.put("end", row.span.last().toString());
        columns.put("mid", row.span.middle().toLocalDate().toString());
        int degree =
                rows.stream().mapToInt(each -> each.field.maxDegree()).max().orElse(2);
        for (int n = 2; n <= Math.max(2, degree); n++) {
            Coefficient zonal = Coefficient.c(n, 0);
            put(columns, "c" + n + "0", "%.14e", field.value(zonal), "%.6e", field.sigma(zonal));
            put(columns, "j" + n, "%.14e", field.j(n), "%.6e", field.jSigma(n));
        }
        if (hasGeocenter()) {
            GEOCENTER.forEach((name, c) -> put(
                    columns,
                    name,
                    "%.4f",
                    millimetres(field) * field.value(c),
                    "%.4f",
                    millimetres(field) * field.sigma(c)));
        }
        columns.put("mid_mjd", format("%.1f", row.span.middleMjd()));
        columns.put("tide_system", field.conventions().tideSystem().keyword());
        columns.put("dealiasing", row.dealiasing);
        columns.putAll(further.apply(row.span));
        for (int n = 2; n <= Math.max(2, degree); n++) {
            columns.put("c" + n + "0_noise_sigma", sigmaCell("%.6e", row.noiseOnly.sigma(Coefficient.c(n, 0))));
            columns.put("j" + n + "_noise_sigma", sigmaCell("%.6e", row.noiseOnly.jSigma(n)));
        }
        if (hasGeocenter()) {
            GEOCENTER.forEach((name, c) ->
                    columns.put(name + "_noise_sigma", sigmaCell("%.4f", millimetres(field) * row.noiseOnly.sigma(c))));
        }
        return columns;
    }

    private static void put(
            Map<String, String> columns, String name, String pattern, double value, String sigmaPattern, double sigma) {
        columns.put(name, sigma > 0 ? format(pattern, value) : "");
        columns.put(name + "_sigma", sigmaCell(sigmaPattern, sigma));
    }

    private static String sigmaCell(String pattern, double sigma) {
        return sigma > 0 ? format(pattern, sigma) : "";
    }

    /** A header and a row a period, for people to read. */
    List<List<String>> overview() {
        List<String> header = new ArrayList<>(List.of("start", "end", "J2", "sigma", "geoid sigma [mm]"));
        if (hasGeocenter()) {
            header.addAll(List.of("X [mm]", "Y [mm]", "Z [mm]"));
        }
        boolean lasting = rows.stream().anyMatch(row -> row.field.jSigma(2) > row.noiseOnly.jSigma(2));
        if (lasting) {
            header.add("J2 noise alone");
        }
        List<List<String>> table = new ArrayList<>(List.of(header));
        for (Row row : rows) {
            GravityField field = row.field;
            List<String> cells = new ArrayList<>(List.of(
                    row.span.first().toString(),
                    row.span.last().toString(),
                    format("%.10e", field.j(2)),
                    field.jSigma(2) > 0 ? format("%.1e", field.jSigma(2)) : "held",
                    format("%.2f", 1000 * row.geoidSigma)));
            if (hasGeocenter()) {
                GEOCENTER
                        .values()
                        .forEach(c -> cells.add(format("%.1f", millimetres(field) * field.value(c)) + " +- "
                                + format("%.1f", millimetres(field) * field.sigma(c))));
            }
            if (lasting) {
                cells.add(format("%.1e", row.noiseOnly.jSigma(2)));
            }
            table.add(cells);
        }
        return table;
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
