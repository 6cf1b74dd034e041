package org.oblate.estimation.sinex;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.Line;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.DataSource;
import org.oblate.estimation.normals.LastingErrors;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;

/** What SINEX has no field for, as keywords in FILE/COMMENT: ICGEM's for the conventions, and Oblate's own. */
final class SinexComments {
    private static final int TEXT_WIDTH = 40;

    private final Map<String, Line> keywords = new HashMap<>();
    private final Map<Parameter, Double> held = new LinkedHashMap<>();
    private final Map<String, String> models = new TreeMap<>();
    private final List<DataSource> sources = new ArrayList<>();
    private final Map<String, List<Line>> lasting = new HashMap<>();
    private List<Line> effects = new ArrayList<>();

    /** Three elements a line, with the place of the first. */
    static Stream<String> of(LastingErrors errors) {
        return errors.names().stream().flatMap(name -> {
            double[] vector = errors.of(name);
            return Stream.concat(
                    Stream.of("oblate_lasting_error " + name),
                    IntStream.iterate(0, i -> i < vector.length, i -> i + 3)
                            .mapToObj(first -> "oblate_effect " + (first + 1)
                                    + Arrays.stream(vector, first, Math.min(vector.length, first + 3))
                                            .mapToObj(value -> SinexWriter.format(" %.11e", value))
                                            .collect(Collectors.joining())));
        });
    }

    static List<String> of(Provenance provenance) {
        Conventions conventions = provenance.conventions();
        List<String> lines = new ArrayList<>(List.of(
                "earth_gravity_constant " + conventions.gm(),
                "radius " + conventions.radius(),
                "tide_system " + conventions.tideSystem().keyword()));
        provenance.held().forEach((parameter, value) -> lines.add("oblate_held " + parameter + " " + value));
        for (DataSource source : provenance.sources()) {
            lines.add("oblate_source " + source.span().first() + " "
                    + source.span().last() + " " + source.technique() + "|" + source.satellite());
            source.digests().forEach(digest -> lines.add("oblate_data " + digest));
        }
        provenance.models().forEach((subject, model) -> {
            // Lines may have 80 characters, so a description is wrapped, with its subject repeated.
            Matcher part = Pattern.compile("\\S.{0," + TEXT_WIDTH + "}(?=\\s|$)|\\S{1," + TEXT_WIDTH + "}")
                    .matcher(model.replaceAll("[^ -~]", "?"));
            part.results().forEach(each -> lines.add("oblate_model " + subject + " " + each.group()));
        });
        return lines;
    }

    void accept(Line line) {
        List<String> words = line.words();
        if (words.size() < 2) {
            return;
        }
        switch (words.get(0)) {
            case "oblate_held" -> held.put(new Parameter(words.get(1)), line.real(2, "the held value"));
            case "oblate_source" -> sources.add(source(line));
            case "oblate_lasting_error" ->
                effects = lasting.computeIfAbsent(
                        String.join(" ", words.subList(1, words.size())), unused -> new ArrayList<>());
            case "oblate_effect" -> effects.add(line);
            case "oblate_data" -> addDigest(words.get(1));
            case "oblate_model" ->
                models.merge(words.get(1), String.join(" ", words.subList(2, words.size())), (a, b) -> a + " " + b);
            case "earth_gravity_constant", "radius", "tide_system" -> keywords.put(words.get(0), line);
            default -> {}
        }
    }

    private static DataSource source(Line line) {
        line.word(3, "the technique");
        String[] names = (String.join(" ", line.words().subList(3, line.words().size())) + "|").split("\\|", -1);
        try {
            return new DataSource(
                    names[0],
                    names[1],
                    new DaySpan(
                            LocalDate.parse(line.words().get(1)),
                            LocalDate.parse(line.words().get(2))),
                    List.of());
        } catch (DateTimeException | IllegalArgumentException e) {
            throw line.error("expected a source's first and last day");
        }
    }

    private void addDigest(String digest) {
        if (!sources.isEmpty()) {
            DataSource last = sources.remove(sources.size() - 1);
            sources.add(new DataSource(
                    last.technique(),
                    last.satellite(),
                    last.span(),
                    Stream.concat(last.digests().stream(), Stream.of(digest)).toList()));
        }
    }

    LastingErrors lastingErrors(int parameters) {
        Map<String, double[]> causes = new HashMap<>();
        lasting.forEach((name, lines) -> {
            double[] vector = causes.computeIfAbsent(name, unused -> new double[parameters]);
            for (Line line : lines) {
                int first = line.integer(1, "the index") - 1;
                int count = line.words().size() - 2;
                if (first < 0 || first > parameters - count) {
                    throw line.error(count + " value(s) from index " + (first + 1) + " do not fit " + parameters
                            + " parameters");
                }
                IntStream.range(0, count).forEach(i -> vector[first + i] = line.real(2 + i, "the effect"));
            }
        });
        return new LastingErrors(causes);
    }

    Provenance provenance(DaySpan span, Conventions assumed, String digest) {
        List<String> taken = new ArrayList<>();
        double gm = number("earth_gravity_constant", assumed.gm(), taken);
        double radius = number("radius", assumed.radius(), taken);
        Line tideLine = keywords.get("tide_system");
        TideSystem tides = tideLine == null
                ? TideSystem.UNKNOWN
                : TideSystem.parse(String.join(
                                " ",
                                tideLine.words().subList(1, tideLine.words().size())))
                        .orElseThrow(() -> tideLine.error("the tide system is not zero_tide, tide_free or mean_tide"));
        if (tides == TideSystem.UNKNOWN) {
            tides = assumed.tideSystem();
            taken.add("tide_system " + tides.keyword());
        }
        if (!taken.isEmpty()) {
            models.put(SinexReader.ASSUMED, String.join(", ", taken));
        }
        if (sources.isEmpty()) {
            sources.add(new DataSource("SINEX", "", span, List.of(digest.substring(0, 20))));
        }
        return new Provenance(span, new Conventions(gm, radius, tides), held, sources, models, Map.of(), "");
    }

    private double number(String keyword, double assumed, List<String> taken) {
        Line line = keywords.get(keyword);
        if (line == null || !line.words().get(1).matches("[-+.\\d].*")) {
            taken.add(keyword + " " + assumed);
            return assumed;
        }
        double value = line.real(1, keyword);
        if (Math.abs(value / assumed - 1) > 0.01) {
            throw line.error(keyword + " is " + value + "; the Earth's is near " + assumed + " in SI units");
        }
        return value;
    }
}
