package org.oblate.orbit.perturbations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.oblate.core.table.Header;
import org.oblate.core.table.Row;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.orekit.utils.Constants;

/** Reads observed rates from a table whose header names the columns and their units. */
public final class RateTable {
    private static final List<String> REQUIRED = List.of("satellite", "a_km", "e", "i_deg");
    private static final String PERIGEE = "perigee_deg";
    private static final String SIGMA = "_sigma";

    private RateTable() {}

    public static String column(ObservedRate.Kind kind) {
        return switch (kind) {
            case NODE -> "node_deg_day";
            case PERIGEE -> "perigee_deg_day";
            case ECCENTRICITY -> "e_per_day";
            case AMPLITUDE -> "e_amplitude";
        };
    }

    /** The column's unit in SI units. */
    public static double unit(ObservedRate.Kind kind) {
        return switch (kind) {
            case NODE, PERIGEE -> Math.toRadians(1) / Constants.JULIAN_DAY;
            case ECCENTRICITY -> 1 / Constants.JULIAN_DAY;
            case AMPLITUDE -> 1;
        };
    }

    /** An empty cell is not observed. */
    public static List<ObservedRate> read(Path file) {
        List<ObservedRate> rates = new ArrayList<>();
        TableReader.read(
                file, REQUIRED.stream().filter(name -> name.length() > 1).toList(), row -> {
                    check(row.header());
                    rates.addAll(ratesIn(row));
                });
        if (rates.isEmpty()) {
            throw new InputException(file, "holds no rates");
        }
        return rates;
    }

    private static void check(Header header) {
        if (!header.names().containsAll(REQUIRED)) {
            throw header.error("expected a header with the columns " + String.join(", ", REQUIRED));
        }
        List<String> known = new ArrayList<>(REQUIRED);
        known.addAll(List.of(PERIGEE, "start", "end"));
        Arrays.stream(ObservedRate.Kind.values())
                .forEach(kind -> known.addAll(List.of(column(kind), column(kind) + SIGMA)));
        for (String name : header.names()) {
            if (!name.isEmpty() && !known.contains(name) && !name.startsWith("raw_")) {
                throw header.error("the column '" + name + "' is not one of " + String.join(", ", known));
            }
        }
    }

    private static List<ObservedRate> ratesIn(Row row) {
        Line line = row.line();
        String name = row.name(row.header().indexOf("satellite"));
        double a = row.number("a_km");
        double e = row.number("e");
        double i = row.number("i_deg");
        OptionalDouble perigee = row.text(PERIGEE).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.toRadians(row.number(PERIGEE)));
        List<ObservedRate> rates = new ArrayList<>();
        for (ObservedRate.Kind kind : ObservedRate.Kind.values()) {
            if (!row.text(column(kind)).isEmpty()) {
                double value = unit(kind) * row.number(column(kind));
                double sigma = unit(kind) * row.number(column(kind) + SIGMA);
                try {
                    rates.add(new ObservedRate(
                            name, MeanOrbit.ofKilometresAndDegrees(a, e, i), perigee, kind, value, sigma));
                } catch (InputException problem) {
                    throw line.error(String.valueOf(problem.getMessage()));
                }
            }
        }
        if (rates.isEmpty() || name.isEmpty()) {
            throw line.error("needs a satellite's name and at least one rate");
        }
        return rates;
    }
}
