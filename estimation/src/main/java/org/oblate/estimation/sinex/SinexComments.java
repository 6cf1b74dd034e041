package org.oblate.estimation.sinex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.Line;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.DataSource;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;

/** What SINEX has no field for, as keywords in FILE/COMMENT: ICGEM's for the conventions, and Oblate's own. */
final class SinexComments {
    private static final int TEXT_WIDTH = 40;

    private final Map<String, Line> keywords = new HashMap<>();
    private final Map<Parameter, Double> held = new LinkedHashMap<>();
    private final Map<String, String> models = new TreeMap<>();
    private final List<String> digests = new ArrayList<>();

    static List<String> of(Provenance provenance) {
        Conventions conventions = provenance.conventions();
        List<String> lines = new ArrayList<>(List.of(
                "earth_gravity_constant " + conventions.gm(),
                "radius " + conventions.radius(),
                "tide_system " + conventions.tideSystem().keyword()));
        provenance.held().forEach((parameter, value) -> lines.add("oblate_held " + parameter + " " + value));
        provenance.sources().stream()
                .flatMap(source -> source.digests().stream())
                .forEach(digest -> lines.add("oblate_data " + digest));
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
            case "oblate_data" -> digests.add(words.get(1));
            case "oblate_model" ->
                models.merge(words.get(1), String.join(" ", words.subList(2, words.size())), (a, b) -> a + " " + b);
            case "earth_gravity_constant", "radius", "tide_system" -> keywords.put(words.get(0), line);
            default -> {}
        }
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
        digests.add(digest);
        return new Provenance(
                span,
                new Conventions(gm, radius, tides),
                held,
                List.of(new DataSource("SINEX", "", span, digests)),
                models,
                Map.of(),
                "");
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
