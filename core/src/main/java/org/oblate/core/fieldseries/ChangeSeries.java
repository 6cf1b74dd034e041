package org.oblate.core.fieldseries;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.text.Digests;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.DaySpan;

/**
 * Small changes of the field over time, from any number of files, of which only a few are in memory at once. Instants
 * are interpolated linearly, and the last before a gap holds for one more step. Means hold throughout their spans.
 * Safe to share between threads.
 */
public final class ChangeSeries {
    private static final int CACHED_FILES = 16;

    /** Air and water change C̄20 by about 1e-9; the whole field's is 5e-4. */
    private static final double LARGEST_CHANGE = 1e-6;

    private record Entry(Path file, int position, LocalDateTime start, LocalDateTime end, String digest) {}

    private final String aodSet;
    private final int degreeLimit;
    private final NavigableMap<LocalDateTime, Entry> entries = new TreeMap<>();
    private final Map<Path, List<DatedField>> cache = new LinkedHashMap<>();
    private final Duration step;
    private int degree;

    /** Reads and checks all files once. */
    public ChangeSeries(List<Path> filesOrFolders, String aodSet, int degreeLimit) {
        InputException.require(degreeLimit >= 2, "the series must reach degree 2, not " + degreeLimit);
        this.aodSet = aodSet;
        this.degreeLimit = degreeLimit;
        InputFiles.expand(filesOrFolders).forEach(this::index);
        InputException.require(!entries.isEmpty(), "no files of coefficients were given");
        InputException.require(
                entries.values().stream()
                                .map(entry -> entry.start.equals(entry.end))
                                .distinct()
                                .count()
                        == 1,
                "the series mixes fields at instants with means over spans");
        List<LocalDateTime> starts = List.copyOf(entries.keySet());
        step = IntStream.range(1, starts.size())
                .mapToObj(i -> Duration.between(starts.get(i - 1), starts.get(i)))
                .sorted()
                .skip(Math.max(0, starts.size() - 2) / 2)
                .findFirst()
                .orElse(Duration.ZERO);
    }

    private void index(Path file) {
        List<DatedField> fields = load(file);
        for (int i = 0; i < fields.size(); i++) {
            DatedField dated = fields.get(i);
            if (Math.abs(dated.field().value(Coefficient.C20)) > LARGEST_CHANGE) {
                throw new InputException(file, "holds a whole gravity field, and a change of it is needed here");
            }
            Entry entry = new Entry(
                    file,
                    i,
                    dated.start(),
                    dated.end(),
                    dated.start() + " " + dated.end() + " " + dated.field().conventions()
                            + Arrays.hashCode(dated.field().values()));
            Entry other = entries.putIfAbsent(dated.start(), entry);
            if (other != null && !other.digest.equals(entry.digest)) {
                throw new InputException(file, "and " + other.file + " give different fields for " + dated.start());
            }
            degree = Math.max(degree, dated.field().maxDegree());
        }
    }

    private synchronized List<DatedField> load(Path file) {
        List<DatedField> fields =
                cache.computeIfAbsent(file, unused -> CoefficientFiles.read(file, aodSet, degreeLimit));
        if (cache.size() > CACHED_FILES) {
            cache.remove(cache.keySet().iterator().next());
        }
        return fields;
    }

    /** The model plus these changes, to the model's degree. */
    public GravityModel addedTo(GravityModel base) {
        return new ChangingModel(base, this);
    }

    /**
     * What an orbit feels of a change, as coefficients to a degree: not its degrees 0 and 1.
     */
    public static double[] felt(GravityField change, Conventions conventions, int degree) {
        double[] values = change.toDegree(degree).rescaledTo(conventions).values();
        Arrays.fill(values, 0, Coefficient.countTo(1), 0);
        return values;
    }

    /** The days for which each file is needed: from the field before its first to the one after its last. */
    public Map<Path, DaySpan> spans() {
        Map<Path, DaySpan> spans = new HashMap<>();
        entries.forEach((start, entry) -> {
            LocalDateTime from = Objects.requireNonNullElse(entries.lowerKey(start), start);
            LocalDateTime to = Objects.requireNonNullElse(entries.higherKey(start), entry.end.plus(step));
            DaySpan span = new DaySpan(from.toLocalDate(), (to.isAfter(entry.end) ? to : entry.end).toLocalDate());
            spans.merge(entry.file, span.widened(1), DaySpan::union);
        });
        return spans;
    }

    public int maxDegree() {
        return degree;
    }

    /**
     * The fields that make up the series at a time, with their weights. The fields are shared, so a caller can cache
     * by identity what it derives from them.
     *
     * @throws InputException if the series does not cover the time
     */
    public Map<GravityField, Double> at(LocalDateTime time) {
        Map<GravityField, Double> fields = new LinkedHashMap<>();
        weightsAt(time)
                .forEach((entry, weight) ->
                        fields.put(load(entry.file).get(entry.position).field(), weight));
        return fields;
    }

    private Map<Entry, Double> weightsAt(LocalDateTime time) {
        Map.Entry<LocalDateTime, Entry> floor = entries.floorEntry(time);
        // An orbit's time scale can be a minute off the series', so a first instant or a last span reaches that far.
        Entry before = (floor == null ? entries.firstEntry() : floor).getValue();
        LocalDateTime until = before.start.equals(before.end) ? before.end.plus(step) : before.end;
        Map.Entry<LocalDateTime, Entry> next = entries.higherEntry(before.start);
        Map<Entry, Double> weights = new LinkedHashMap<>();
        if (floor != null
                && next != null
                && before.start.equals(before.end)
                && !next.getKey().isAfter(until.plus(step))) {
            double share = (double) Duration.between(before.start, time).toMillis()
                    / Duration.between(before.start, next.getKey()).toMillis();
            weights.put(before, 1 - share);
            weights.put(next.getValue(), share);
        } else if (time.isAfter(before.start.minusMinutes(2)) && time.isBefore(until.plusMinutes(2))) {
            weights.put(before, 1.0);
        } else {
            throw new InputException("the series of field changes does not cover "
                    + time.truncatedTo(ChronoUnit.SECONDS) + "; the nearest file is " + before.file);
        }
        return weights;
    }

    /** Checks that the series covers the time between two epochs, and identifies the fields that do. */
    public String digest(LocalDateTime from, LocalDateTime to) {
        Set<String> used = new TreeSet<>();
        for (LocalDateTime time = from; time.isBefore(to); time = time.plusMinutes(10)) {
            weightsAt(time).keySet().forEach(entry -> used.add(entry.digest));
        }
        weightsAt(to).keySet().forEach(entry -> used.add(entry.digest));
        return Digests.of(used.toString());
    }
}
