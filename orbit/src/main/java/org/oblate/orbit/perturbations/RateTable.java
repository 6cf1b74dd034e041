package org.oblate.orbit.perturbations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;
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

    /** Cells lie between commas, semicolons, tabs or blanks. An empty one is not observed; # starts a comment line. */
    public static List<ObservedRate> read(Path file) {
        List<ObservedRate> rates = new ArrayList<>();
        try (TextInput in = TextInput.open(file)) {
            List<String> header = List.of();
            String separator = "";
            for (Line line = in.next(); line != null; line = in.next()) {
                String text = line.text();
                if (text.matches("\\s*#.*|[\\s,;]*")) {
                    continue;
                }
                if (header.isEmpty()) {
                    separator = Stream.of(";", ",", "\t")
                            .filter(text::contains)
                            .findFirst()
                            .orElse("");
                    header = header(line, cells(text.toLowerCase(Locale.ROOT), separator));
                } else {
                    rates.addAll(row(line, header, cells(text, separator)));
                }
            }
        }
        if (rates.isEmpty()) {
            throw new InputException(file, "holds no rates");
        }
        return rates;
    }

    private static List<String> cells(String text, String separator) {
        return Arrays.stream(separator.isEmpty() ? text.strip().split("\\s+", -1) : text.split(separator, -1))
                .map(cell -> cell.replaceAll("^[\\h\"]+|[\\h\"]+$", ""))
                .toList();
    }

    private static List<String> header(Line line, List<String> names) {
        if (!names.containsAll(REQUIRED)) {
            throw line.error("expected a header with the columns " + String.join(", ", REQUIRED));
        }
        List<String> known = new ArrayList<>(REQUIRED);
        known.addAll(List.of(PERIGEE, "start", "end"));
        Arrays.stream(ObservedRate.Kind.values())
                .forEach(kind -> known.addAll(List.of(column(kind), column(kind) + SIGMA)));
        for (String name : names) {
            if (!name.isEmpty() && !known.contains(name) && !name.startsWith("raw_")) {
                throw line.error("the column '" + name + "' is not one of " + String.join(", ", known));
            }
            if (!name.isEmpty() && Collections.frequency(names, name) > 1) {
                throw line.error("the column '" + name + "' is there twice");
            }
        }
        return names;
    }

    private static List<ObservedRate> row(Line line, List<String> header, List<String> cells) {
        if (cells.size() != header.size()) {
            throw line.error("has " + cells.size() + " cells, and the header has " + header.size());
        }
        UnaryOperator<String> cell = name -> header.contains(name) ? cells.get(header.indexOf(name)) : "";
        ToDoubleFunction<String> number = name -> line.parseReal(cell.apply(name), name);
        double a = number.applyAsDouble("a_km");
        double e = number.applyAsDouble("e");
        double i = number.applyAsDouble("i_deg");
        OptionalDouble perigee = cell.apply(PERIGEE).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.toRadians(number.applyAsDouble(PERIGEE)));
        List<ObservedRate> rates = new ArrayList<>();
        for (ObservedRate.Kind kind : ObservedRate.Kind.values()) {
            if (!cell.apply(column(kind)).isEmpty()) {
                double value = unit(kind) * number.applyAsDouble(column(kind));
                double sigma = unit(kind) * number.applyAsDouble(column(kind) + SIGMA);
                try {
                    rates.add(new ObservedRate(
                            cell.apply("satellite"),
                            MeanOrbit.ofKilometresAndDegrees(a, e, i),
                            perigee,
                            kind,
                            value,
                            sigma));
                } catch (InputException problem) {
                    throw line.error(String.valueOf(problem.getMessage()));
                }
            }
        }
        if (rates.isEmpty() || cell.apply("satellite").isEmpty()) {
            throw line.error("needs a satellite's name and at least one rate");
        }
        return rates;
    }
}
