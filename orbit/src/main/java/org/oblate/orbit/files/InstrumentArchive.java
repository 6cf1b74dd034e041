package org.oblate.orbit.files;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.Digests;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.DaySpan;

/** One instrument's samples from any number of files, available a day at a time. Close it to free its scratch files. */
public final class InstrumentArchive implements AutoCloseable {
    /** Enough to cover an orbit's day in any time scale, with room to interpolate. */
    private static final double MARGIN_SECONDS = 300;

    private final Instrument instrument;
    private final DaySpool spool;
    private final List<Path> files;
    private final String satellite;

    private InstrumentArchive(Instrument instrument, DaySpool spool, List<Path> files, String satellite) {
        this.instrument = instrument;
        this.spool = spool;
        this.files = files;
        this.satellite = satellite;
    }

    public static InstrumentArchive read(Instrument instrument, List<Path> filesOrFolders, Workers workers) {
        List<Path> files = List.copyOf(InputFiles.expand(filesOrFolders));
        DaySpool spool = new DaySpool(instrument.columns);
        try {
            Set<String> names = new TreeSet<>(workers.map(
                    IntStream.range(0, files.size()).boxed().toList(), index -> {
                        try (DaySpool.Input input = spool.new Input(index)) {
                            return instrument.read(files.get(index), input::add);
                        }
                    }));
            names.remove("");
            InputException.require(
                    names.size() <= 1, "the " + instrument.keyword() + " files are of different satellites: " + names);
            return new InstrumentArchive(instrument, spool, files, String.join("", names));
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    /** Reads and checks files, and returns the days for which {@link #around} draws on each. */
    public static Map<Path, DaySpan> spans(Instrument instrument, List<Path> filesOrFolders, Workers workers) {
        Map<Path, DaySpan> spans = new ConcurrentHashMap<>();
        workers.forEach(InputFiles.expand(filesOrFolders), file -> {
            SortedSet<LocalDate> days = new TreeSet<>();
            instrument.read(file, (time, values) -> days.add(time.day()));
            if (!days.isEmpty()) {
                spans.put(file, new DaySpan(days.first(), days.last()).widened(1));
            }
        });
        return spans;
    }

    public Instrument instrument() {
        return instrument;
    }

    public List<Path> files() {
        return files;
    }

    /** Empty if no file names it. */
    public String satellite() {
        return satellite;
    }

    /** The samples of a GPS day and a few minutes on both sides, by seconds since its start. Each time counts once. */
    public NavigableMap<Double, double[]> around(LocalDate day) {
        NavigableMap<Double, double[]> samples = new TreeMap<>();
        for (int offset = -1; offset <= 1; offset++) {
            double shift = 86_400.0 * offset;
            for (int input : spool.inputsOn(day.plusDays(offset))) {
                spool.read(day.plusDays(offset), input, (time, values) -> {
                    if (Math.abs(time.second() + shift - 43_200) < 43_200 + MARGIN_SECONDS) {
                        samples.putIfAbsent(time.second() + shift, values);
                    }
                });
            }
        }
        return samples;
    }

    /** Identifies what {@link #around} returns. */
    public String digest(LocalDate day) {
        MessageDigest digest = Digests.sha256();
        around(day)
                .forEach((second, values) -> Digests.update(
                        digest,
                        DoubleStream.concat(DoubleStream.of(second), Arrays.stream(values))
                                .toArray()));
        return Digests.hex(digest);
    }

    @Override
    public void close() {
        spool.close();
    }
}
