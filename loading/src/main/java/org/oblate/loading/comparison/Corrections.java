package org.oblate.loading.comparison;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.NumberTable;
import org.oblate.core.text.TextInput;
import org.oblate.core.time.Interval;

/** The usual changes to GRACE's fields before they are compared. Each gives nothing for a span that it does not cover. */
public final class Corrections {
    /** One change to a field over its span. */
    @FunctionalInterface
    public interface Correction {
        Optional<GravityField> apply(GravityField field, Interval span);
    }

    private record Replacement(Interval span, Map<Coefficient, double[]> valuesAndSigmas) {}

    private Corrections() {}

    /** Replaces C̄20, and C̄30 where it is given, by those from laser ranging in NASA's Technical Note 14. */
    public static Correction technicalNote14(Path file) {
        if (!TextInput.readAll(file).contains("Replacement C30")) {
            throw new InputException(file, "is not Technical Note 14, of C20 and C30");
        }
        List<Replacement> rows = new ArrayList<>();
        for (double[] row : NumberTable.read(file, 1)) {
            if (row.length >= 10) {
                Map<Coefficient, double[]> values =
                        new HashMap<>(Map.of(Coefficient.C20, new double[] {row[2], row[4] * 1e-10}));
                if (!Double.isNaN(row[5])) {
                    values.put(Coefficient.c(3, 0), new double[] {row[5], row[7] * 1e-10});
                }
                rows.add(new Replacement(new Interval(ofMjd(row[0]), ofMjd(row[8])), values));
            }
        }
        return replacing(rows);
    }

    private static LocalDateTime ofMjd(double mjd) {
        return LocalDateTime.of(1858, 11, 17, 0, 0).plusSeconds(Math.round(mjd * 86_400));
    }

    /** Replaces degree 1 by that of Technical Note 13. */
    public static Correction technicalNote13(Path file) {
        Map<Interval, Map<Coefficient, double[]>> rows = new TreeMap<>();
        try (TextInput in = TextInput.open(file)) {
            for (Line line = in.next(); line != null; line = in.next()) {
                if (line.text().startsWith("GRCOF2") && line.integer(1, "the degree") == 1) {
                    Map<Coefficient, double[]> values = rows.computeIfAbsent(
                            new Interval(line.compactEpoch(7), line.compactEpoch(8)), unused -> new HashMap<>());
                    boolean zonal = line.integer(2, "the order") == 0;
                    values.put(
                            Coefficient.c(1, zonal ? 0 : 1),
                            new double[] {line.real(3, "C"), line.real(5, "its sigma")});
                    if (!zonal) {
                        values.put(Coefficient.s(1, 1), new double[] {line.real(4, "S"), line.real(6, "its sigma")});
                    }
                }
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "is not Technical Note 13: it has no GRCOF2 records of degree 1");
        }
        return replacing(rows.entrySet().stream()
                .filter(row -> row.getValue().size() == 3)
                .map(row -> new Replacement(row.getKey(), row.getValue()))
                .toList());
    }

    /** Takes the row that fits the span best, if it covers half of it. The notes are zero-tide. */
    private static Correction replacing(List<Replacement> rows) {
        return (field, span) -> rows.stream()
                .filter(row -> row.span.overlap(span) > span.seconds() / 2)
                .max(Comparator.comparingDouble(
                        row -> row.span.overlap(span) / row.span.union(span).seconds()))
                .map(row -> {
                    double[] values = field.values();
                    double[] sigmas = field.sigmas();
                    row.valuesAndSigmas.forEach((c, pair) -> {
                        if (c.index() < values.length) {
                            values[c.index()] = Conventions.STANDARD.convert(c, pair[0], field.conventions());
                            sigmas[c.index()] = pair[1];
                        }
                    });
                    return new GravityField(field.conventions(), values, sigmas);
                });
    }

    /** Adds the mean of a series of changes, such as GAC. */
    public static Correction adding(FieldCollection changes) {
        return (field, span) -> changes.meanOver(span)
                .map(change ->
                        plus(field, 1, change.rescaledTo(field.conventions()).values()));
    }

    /** Removes a trend, such as glacial isostatic adjustment, counted from 2000. */
    public static Correction removingRates(Path file) {
        double[] rates = readRates(file);
        return (field, span) -> Optional.of(plus(
                field,
                ChronoUnit.HOURS.between(span.middle(), LocalDateTime.of(2000, 1, 1, 0, 0)) / (24 * 365.25),
                rates));
    }

    /** Lines of n, m and the yearly rates of C and S. Where a file gives a coefficient twice, the first counts. */
    public static double[] readRates(Path file) {
        List<double[]> rows = NumberTable.read(file, 4);
        if (rows.isEmpty()
                || rows.stream()
                        .anyMatch(row -> row[0] != Math.rint(row[0])
                                || row[0] > 2700
                                || row[1] < 0
                                || row[1] > row[0]
                                || !(Math.abs(row[2]) < 1e-8))) {
            throw new InputException(file, "is not a table of degree, order and yearly rates of Stokes coefficients");
        }
        double[] rates = new double
                [Coefficient.countTo(
                        rows.stream().mapToInt(row -> (int) row[0]).max().orElseThrow())];
        for (int i = rows.size() - 1; i >= 0; i--) {
            double[] row = rows.get(i);
            rates[Coefficient.c((int) row[0], (int) row[1]).index()] = row[2];
            if (row[1] > 0) {
                rates[Coefficient.s((int) row[0], (int) row[1]).index()] = row[3];
            }
        }
        return rates;
    }

    private static GravityField plus(GravityField field, double factor, double[] change) {
        double[] values = field.values();
        Rows.add(values, factor, Arrays.copyOf(change, values.length));
        return new GravityField(field.conventions(), values, field.sigmas());
    }
}
