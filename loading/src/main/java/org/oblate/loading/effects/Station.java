package org.oblate.loading.effects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.NumberTable;
import org.oblate.core.text.TextInput;
import org.oblate.loading.earth.Place;

/** A named place. */
public record Station(String name, Place place) {
    /** Reads lines of name, longitude, latitude and height in m, below an optional title, as in ETideLoad's files. */
    public static List<Station> read(Path file) {
        List<Line> lines = new ArrayList<>();
        try (TextInput in = TextInput.open(file)) {
            for (Line line = in.next(); line != null; line = in.next()) {
                if (!line.text().matches("\\s*#.*|[\\s,;]*")) {
                    lines.add(line);
                }
            }
        }
        int first = 0;
        while (first < lines.size() && !looksLikeAPoint(lines.get(first))) {
            first++;
        }
        if (first == lines.size()) {
            throw new InputException(file, "holds no points; expected lines of name, longitude, latitude and height");
        }
        if (first > 0 && lines.get(first - 1).text().toLowerCase(Locale.ROOT).matches(".*\\blat.*\\blon.*")) {
            throw lines.get(first - 1)
                    .error("latitude comes before longitude; expected name, longitude, latitude and height");
        }
        // ETideLoad's title is the six numbers of a grid.
        boolean numericTitle = first == 0
                && lines.size() > 1
                && NumberTable.fields(lines.get(0)).size() == 6
                && NumberTable.fields(lines.get(1)).size() != 6;
        List<Line> points = lines.subList(numericTitle ? 1 : first, lines.size());
        int usual = NumberTable.fields(points.get(points.size() - 1)).size();
        for (Line line : points) {
            if (NumberTable.fields(line).size() != usual) {
                throw line.error("has " + NumberTable.fields(line).size() + " fields, and the last line " + usual
                        + "; between blanks, a name must be one word");
            }
        }
        return points.stream().map(Station::parse).toList();
    }

    /** A title has at most one number; anything with more must parse, or a station would vanish. */
    private static boolean looksLikeAPoint(Line line) {
        return Arrays.stream(line.text().split("[\\s,;\"]+", -1))
                        .filter(field -> field.matches("[-+]?\\.?\\d[.\\d]*([eE][-+]?\\d+)?"))
                        .count()
                >= 2;
    }

    private static Station parse(Line line) {
        List<String> fields = NumberTable.fields(line);
        if (fields.size() < 4) {
            throw line.error("expected name, longitude, latitude and height");
        }
        if (fields.get(0).contains("\uFFFD")) {
            throw line.error("the name is not in UTF-8; save the file in that encoding");
        }
        double latitude = line.parseReal(fields.get(2), "the latitude");
        if (Math.abs(latitude) > 90) {
            throw line.error("the latitude is " + latitude + "; longitude comes first");
        }
        return new Station(
                fields.get(0),
                new Place(
                        line.parseReal(fields.get(1), "the longitude"),
                        latitude,
                        line.parseReal(fields.get(3), "the height")));
    }
}
