package org.oblate.core.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A quantity that tables name in several ways, perhaps with a unit. Lengths come in m, and angles in degrees. */
public enum Column {
    LONGITUDE("the longitude", "(lon|long|lng|longitude)(dd|deg)?|lambda"),
    LATITUDE("the latitude", "(lat|latitude)(dd|deg)?|phi"),
    HEIGHT("the height", "h|hgt|height|alt|altitude|elev|elevation|ell(ipsoidal)?_h(eight)?"),
    X("x", "(pos(ition)?_?|r)?x"),
    Y("y", "(pos(ition)?_?|r)?y"),
    Z("z", "(pos(ition)?_?|r)?z");

    /** Words after the name that make it another quantity. */
    private static final Pattern DERIVED = Pattern.compile(
            ".*_(sig(ma)?|sd|std\\w*|err\\w*|rms|var\\w*|cov\\w*|dot|vel\\w*|rate|anomaly|[kcdm]?m_s\\d?)(_.*)?");

    private static final Map<String, Double> LENGTHS = Map.of(
            "km",
            1e3,
            "kilometres",
            1e3,
            "kilometers",
            1e3,
            "dm",
            0.1,
            "cm",
            1e-2,
            "mm",
            1e-3,
            "ft",
            0.3048,
            "feet",
            0.3048);
    private static final Map<String, Double> ANGLES =
            Map.of("rad", 180 / Math.PI, "radians", 180 / Math.PI, "w", -1.0, "west", -1.0, "s", -1.0, "south", -1.0);

    /** A column of one table. */
    public record Found(String label, int index, double factor) {}

    private final String label;
    private final Pattern names;

    Column(String label, String names) {
        this.label = label;
        this.names = Pattern.compile("(" + names + ")(_.*)?");
    }

    String label() {
        return label;
    }

    boolean isNamed(String name) {
        return names.matcher(name).matches() && !DERIVED.matcher(name).matches();
    }

    double factor(Header header, String name) {
        boolean angle = this == LONGITUDE || this == LATITUDE;
        List<String> words = List.of(name.split("_", -1));
        if (angle && words.stream().anyMatch(word -> word.matches("dms?|gon|grad|arc(sec|min)\\w*"))) {
            throw header.error("the column " + name + " is not in decimal degrees or radians");
        }
        return words.stream()
                .skip(1)
                .distinct()
                .mapToDouble(word -> (angle ? ANGLES : LENGTHS).getOrDefault(word, 1.0))
                .reduce(1, (a, b) -> a * b);
    }
}
