package org.oblate.geocenter.ranges;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.time.Interval;
import org.oblate.estimation.sinex.SinexBlocks;
import org.oblate.estimation.sinex.SinexEpochs;
import org.oblate.orbit.files.TimeTag;
import org.orekit.utils.Constants;

/**
 * The ILRS data-handling file: known errors of range, time, pressure and humidity, which are subtracted, data to
 * delete, and biases to estimate. Both layouts are read: the unit stands in the third field, or after the numbers.
 */
public final class DataHandling {
    private static final Map<String, Double> UNITS =
            Map.of("Rmm", 1e-3, "Rm", 1.0, "Tms", 1e-3, "Tus", 1e-6, "Pmb", 1.0, "Phpa", 1.0, "H%", 1.0);

    /** Deleted, unreliable, and in quarantine. */
    private static final String DELETE = "XNQ";

    /**
     * One record.
     *
     * @param target two digits of the satellite's SP3 identifier, or empty for all
     * @param colour the wavelength in whole hundreds of nm, or 0 for all
     * @param rate a day, from the middle of the span
     */
    private record Rule(
            String target, int colour, LocalDateTime start, LocalDateTime end, char action, double value, double rate) {
        boolean covers(String satellite, NormalPoint point) {
            LocalDateTime time = point.time();
            return (target.isEmpty() || satellite.equals("L" + target))
                    && (colour == 0 || colour == (int) (point.wavelength() / 100))
                    && !time.isBefore(start)
                    && time.isBefore(end);
        }

        double at(LocalDateTime time) {
            return rate == 0
                    ? value
                    : value + rate * ChronoUnit.SECONDS.between(new Interval(start, end).middle(), time) / 86_400;
        }
    }

    private final Map<String, List<Rule>> rules = new HashMap<>();

    private DataHandling() {}

    public static DataHandling none() {
        return new DataHandling();
    }

    public static DataHandling read(Path file) {
        DataHandling handling = new DataHandling();
        SinexBlocks.read(file, (block, line) -> {
            if (block.get(0).matches("SOLUTION/DATA_HANDLING|MODEL/(RANGE|TIME)_BIAS")) {
                handling.rules
                        .computeIfAbsent(line.word(0, "the station"), unused -> new ArrayList<>())
                        .add(rule(line));
            }
        });
        if (handling.rules.isEmpty()) {
            throw new InputException(
                    file, "is not a data-handling file: it has no SOLUTION/DATA_HANDLING or MODEL/RANGE_BIAS records");
        }
        return handling;
    }

    public boolean isEmpty() {
        return rules.isEmpty();
    }

    private static Rule rule(Line line) {
        List<String> words = line.words();
        int first = IntStream.range(1, words.size())
                .filter(i -> words.get(i).matches("\\d\\d:\\d{3}:\\d{5}"))
                .findFirst()
                .orElseThrow(() -> line.error("the record has no span as YY:DDD:SSSSS"));
        LocalDateTime start = SinexEpochs.parseLimit(line, words.get(first), LocalDateTime.MIN);
        LocalDateTime end = SinexEpochs.parseLimit(line, line.word(first + 1, "the end"), LocalDateTime.MAX);
        char action = line.word(first + 2, "the action").charAt(0);
        List<String> before = words.subList(1, first);
        String target = !before.isEmpty() && before.get(0).matches("L?\\d\\d")
                ? before.get(0).replace("L", "")
                : "";
        int colour = before.stream()
                .filter(word -> word.matches("\\d{1,2}01"))
                .mapToInt(word -> Integer.parseInt(word) / 100)
                .findFirst()
                .orElse(0);
        if ("RTPH".indexOf(action) < 0) {
            return new Rule(target, colour, start, end, action, 0, 0);
        }
        double unit = words.stream()
                .map(word -> UNITS.get(action + word.toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> line.error("the record has no unit that fits its action " + action));
        // The rate is told from the sigma by its columns alone.
        String rate = action == 'T' && line.text().length() >= 74 ? line.columns(66, 74, "the rate") : "";
        boolean drifts = rate.matches("[-+]?[\\d.]+")
                && !start.equals(LocalDateTime.MIN)
                && !end.equals(LocalDateTime.MAX)
                && start.isBefore(end);
        return new Rule(
                target,
                colour,
                start,
                end,
                action,
                unit * line.real(first + 3, "the value"),
                drifts ? unit * line.parseReal(rate, "the rate") : 0);
    }

    private Stream<Rule> rulesFor(Pass pass, String sp3Id, NormalPoint point) {
        return rules.getOrDefault(pass.station(), List.of()).stream().filter(rule -> rule.covers(sp3Id, point));
    }

    /** The pass's points, corrected, without those to delete. A record whose action is not known here is noted. */
    public List<NormalPoint> apply(Pass pass, String sp3Id, Rejections rejections) {
        List<NormalPoint> kept = new ArrayList<>();
        for (NormalPoint point : pass.points()) {
            Map<Character, Double> errors = new HashMap<>();
            rulesFor(pass, sp3Id, point).forEach(rule -> errors.merge(rule.action, rule.at(point.time()), Double::sum));
            if (errors.keySet().stream().anyMatch(action -> DELETE.indexOf(action) >= 0)) {
                rejections.points("data_handling", 1);
                continue;
            }
            errors.keySet().stream()
                    .filter(action -> "RTPHE".indexOf(action) < 0)
                    .forEach(action -> rejections.note(
                            "station " + pass.station() + ": the data-handling action " + action + " is not applied"));
            Weather air = point.weather();
            kept.add(new NormalPoint(
                    new TimeTag(point.fired().day(), point.fired().second() - errors.getOrDefault('T', 0.0)),
                    point.flightTime() - 2 * errors.getOrDefault('R', 0.0) / Constants.SPEED_OF_LIGHT,
                    point.wavelength(),
                    new Weather(
                            air.pressure() - errors.getOrDefault('P', 0.0),
                            air.temperature(),
                            Math.max(0, air.humidity() - errors.getOrDefault('H', 0.0)))));
        }
        return kept;
    }

    /** Whether the file asks for this pass's range bias to be estimated. */
    public boolean estimatesBias(Pass pass, String sp3Id) {
        return rulesFor(pass, sp3Id, pass.points().get(0)).anyMatch(rule -> rule.action == 'E');
    }
}
