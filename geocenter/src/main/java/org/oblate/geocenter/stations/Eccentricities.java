package org.oblate.geocenter.stations;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.estimation.sinex.SinexBlocks;
import org.oblate.estimation.sinex.SinexEpochs;

/** The offsets from monuments to telescopes, which reach metres and change with time. */
public final class Eccentricities {
    /** Large offsets run together. */
    private static final Pattern OFFSETS =
            Pattern.compile(".*\\s(XYZ|UNE)" + "\\s*([-+]?\\d*\\.\\d{1,4})".repeat(3) + "\\d*\\s*(\\d{8})?.*");

    private record Entry(LocalDateTime start, LocalDateTime end, boolean local, Vector3D offset, String occupation) {}

    private final Map<String, List<Entry>> entries = new HashMap<>();

    private Eccentricities() {}

    /** Reads the SITE/ECCENTRICITY block of a SINEX file, as XYZ or as up, north, east. There may be none. */
    public static Eccentricities read(Path file) {
        Eccentricities all = new Eccentricities();
        SinexBlocks.read(file, (block, line) -> {
            if (block.get(0).equals("SITE/ECCENTRICITY")) {
                Matcher match = OFFSETS.matcher(line.text());
                if (!match.matches()) {
                    throw line.error("expected XYZ or UNE and three offsets in m");
                }
                all.entries
                        .computeIfAbsent(line.word(0, "the code"), unused -> new ArrayList<>())
                        .add(new Entry(
                                SinexEpochs.parseLimit(line, line.word(4, "the start"), LocalDateTime.MIN),
                                SinexEpochs.parseLimit(line, line.word(5, "the end"), LocalDateTime.MAX),
                                match.group(1).equals("UNE"),
                                new Vector3D(IntStream.rangeClosed(2, 4)
                                        .mapToDouble(i -> Double.parseDouble(match.group(i)))
                                        .toArray()),
                                Objects.requireNonNullElse(match.group(5), "")));
            }
        });
        return all;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The Earth-fixed offset in m. Where two systems stood on the monument at once, the occupation decides. */
    Optional<Vector3D> at(Site site, String occupation, LocalDateTime time) {
        return entries.getOrDefault(site.code(), List.of()).stream()
                .filter(entry -> !time.isBefore(entry.start) && !time.isAfter(entry.end))
                .max(Comparator.comparing((Entry entry) -> entry.occupation.equals(occupation))
                        .thenComparing(Entry::start))
                .map(entry -> entry.local
                        ? site.fromLocal(entry.offset.getZ(), entry.offset.getY(), entry.offset.getX())
                        : entry.offset);
    }
}
