package org.oblate.orbit.tides;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Infers minor waves from the main ones on either side, whose response is taken as linear in frequency (IERS 2010, equation 6.16). */
final class Admittance {
    /** The signed amplitude of the potential in m, and for a minor wave its two pivots. */
    private record Entry(double amplitude, List<Doodson> pivots) {}

    private static final Map<Doodson, Entry> TABLE = load();

    private Admittance() {}

    private static Map<Doodson, Entry> load() {
        try (InputStream in = Objects.requireNonNull(Admittance.class.getResourceAsStream("waves.txt"))) {
            Map<Doodson, Entry> table = new LinkedHashMap<>();
            new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +", -1)))
                    .forEach(words -> table.put(
                            Doodson.of(words.get(0)),
                            new Entry(
                                    Double.parseDouble(words.get(1)),
                                    words.stream().skip(2).map(Doodson::of).toList())));
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double amplitude(Doodson frequency) {
        return Objects.requireNonNull(TABLE.get(frequency)).amplitude;
    }

    /** Puts each minor wave that the model lacks on its pivots, if the model has both. */
    static void addMinorWaves(List<Wave> waves) {
        Set<Doodson> present =
                waves.stream().flatMap(wave -> wave.lines.keySet().stream()).collect(Collectors.toSet());
        TABLE.forEach((minor, entry) -> {
            List<Wave> pivots = entry.pivots.stream()
                    .flatMap(pivot -> Wave.find(waves, pivot).stream())
                    .toList();
            if (pivots.size() == 2 && !present.contains(minor)) {
                Doodson low = entry.pivots.get(0);
                Doodson high = entry.pivots.get(1);
                double share =
                        (minor.degreesAnHour() - low.degreesAnHour()) / (high.degreesAnHour() - low.degreesAnHour());
                pivots.get(0).lines.put(minor, (1 - share) * entry.amplitude / amplitude(low));
                pivots.get(1).lines.put(minor, share * entry.amplitude / amplitude(high));
            }
        });
    }
}
