package org.oblate.orbit.files;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.reference.OrbitFrame;
import org.oblate.orbit.reference.TimeSystem;

/** One satellite's orbit from any number of files, available a day at a time. Close it to free its scratch files. */
public final class OrbitArchive implements AutoCloseable {
    /** Epochs closer than this are the same epoch. */
    private static final double SAME_EPOCH_SECONDS = 0.01;

    /** A file covers the time between two of its epochs if they are at most this far apart. */
    private static final double COVERED_SECONDS = 61;

    /** Two solutions for one satellite do not differ this much. */
    private static final double SAME_SATELLITE_METRES = 1000;

    private final DaySpool spool;
    private final List<OrbitFileSummary> files;

    private final InstrumentArchive covariances;

    private OrbitArchive(DaySpool spool, List<OrbitFileSummary> files, InstrumentArchive covariances) {
        this.covariances = covariances;
        this.spool = spool;
        this.files = List.copyOf(files);
    }

    /**
     * Reads and checks all files, and the files in any folders, before any is used. GROOPS covariance files among them
     * go with the epochs at their times.
     */
    public static OrbitArchive read(List<Path> filesOrFolders, OrbitReadOptions options, Workers workers) {
        return read(filesOrFolders, options, new DaySpan(LocalDate.MIN, LocalDate.MAX), workers);
    }

    /** Orbit files, and the covariance files that go with them. */
    record Sorted(List<Path> orbits, List<Path> covariances) {
        static Sorted of(List<Path> filesOrFolders) {
            Map<Boolean, List<Path>> byKind = InputFiles.expand(filesOrFolders).stream()
                    .collect(Collectors.partitioningBy(
                            file -> Instrument.of(file).equals(Optional.of(Instrument.COVARIANCE))));
            List<Path> orbits = byKind.getOrDefault(false, List.of());
            InputException.require(!orbits.isEmpty(), "no orbit files were given");
            return new Sorted(orbits, byKind.getOrDefault(true, List.of()));
        }

        void requireAlike(List<OrbitFileSummary> files) {
            requireSame(files, "satellites", OrbitHeader::satellite);
            requireSame(files, "frames", header -> header.frame().name());
            requireSame(files, "time scales", header -> header.timeSystem().name());
            InputException.require(
                    covariances.isEmpty() || files.get(0).header().timeSystem() == TimeSystem.GPS,
                    "GROOPS covariance files are in GPS time, and the orbit is not");
        }
    }

    /** The same, keeping only the epochs of some days. */
    public static OrbitArchive read(
            List<Path> filesOrFolders, OrbitReadOptions options, DaySpan days, Workers workers) {
        Sorted sorted = Sorted.of(filesOrFolders);
        List<Path> paths = sorted.orbits;
        DaySpool spool = new DaySpool(9);
        try {
            List<OrbitFileSummary> files =
                    workers.map(IntStream.range(0, paths.size()).boxed().toList(), index -> {
                        try (DaySpool.Input input = spool.new Input(index)) {
                            return OrbitFiles.read(paths.get(index), options, epoch -> {
                                if (days.contains(epoch.time().day())) {
                                    double[] values =
                                            Arrays.copyOf(epoch.position().toArray(), 9);
                                    System.arraycopy(epoch.covariance().elements(), 0, values, 3, 6);
                                    input.add(epoch.time(), values);
                                }
                            });
                        }
                    });
            sorted.requireAlike(files);
            return new OrbitArchive(
                    spool, files, InstrumentArchive.read(Instrument.COVARIANCE, sorted.covariances, workers));
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private static void requireSame(List<OrbitFileSummary> files, String what, Function<OrbitHeader, String> property) {
        Map<String, Path> examples = new LinkedHashMap<>();
        files.forEach(file -> examples.putIfAbsent(property.apply(file.header()), file.file()));
        examples.remove("");
        if (examples.size() > 1) {
            throw new InputException("the orbit files are of different " + what + ": "
                    + examples.entrySet().stream()
                            .map(e -> e.getKey() + " in " + e.getValue())
                            .collect(Collectors.joining(", "))
                    + ". Estimate them apart and combine their normal equations");
        }
    }

    public List<OrbitFileSummary> files() {
        return files;
    }

    /** The orbit and covariance files. */
    public List<Path> paths() {
        return Stream.concat(files.stream().map(OrbitFileSummary::file), covariances.files().stream())
                .toList();
    }

    /** Empty if no file names it. */
    public String satellite() {
        return files.stream()
                .map(file -> file.header().satellite())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    public OrbitFrame frame() {
        return files.get(0).header().frame();
    }

    public TimeSystem timeSystem() {
        return files.get(0).header().timeSystem();
    }

    /** The days that hold epochs, in order. */
    public List<LocalDate> days() {
        return List.copyOf(spool.days());
    }

    /** The day's epochs. Where files overlap, the one that starts earlier is used. */
    public OrbitDay day(LocalDate day) {
        List<Integer> inputs = new ArrayList<>(spool.inputsOn(day));
        inputs.sort(Comparator.comparing(index -> files.get(index).first()));
        NavigableMap<Double, OrbitEpoch> kept = new TreeMap<>();
        NavigableMap<Double, double[]> separate = covariances.around(day);
        long read = 0;
        for (int input : inputs) {
            List<OrbitEpoch> epochs = new ArrayList<>();
            spool.read(day, input, (time, values) -> epochs.add(epoch(time, values, separate)));
            read += epochs.size();
            requireSameSatellite(kept, epochs, files.get(input).file());
            for (OrbitEpoch epoch :
                    epochs.stream().filter(epoch -> !isCovered(kept, epoch)).toList()) {
                if (sameEpoch(kept, epoch) == null) {
                    kept.put(epoch.time().second(), epoch);
                }
            }
        }
        return new OrbitDay(day, List.copyOf(kept.values()), read - kept.size());
    }

    private static OrbitEpoch epoch(TimeTag time, double[] values, NavigableMap<Double, double[]> separate) {
        Map.Entry<Double, double[]> near = separate.ceilingEntry(time.second() - SAME_EPOCH_SECONDS);
        boolean matches = near != null && near.getKey() <= time.second() + SAME_EPOCH_SECONDS;
        return new OrbitEpoch(
                time,
                new Vector3D(values[0], values[1], values[2]),
                matches ? PositionCovariance.of(near.getValue(), 0) : PositionCovariance.of(values, 3));
    }

    private static boolean isCovered(NavigableMap<Double, OrbitEpoch> kept, OrbitEpoch epoch) {
        Double before = kept.floorKey(epoch.time().second());
        Double after = kept.ceilingKey(epoch.time().second());
        return before != null && after != null && after - before <= COVERED_SECONDS;
    }

    private static @Nullable OrbitEpoch sameEpoch(NavigableMap<Double, OrbitEpoch> kept, OrbitEpoch epoch) {
        double second = epoch.time().second();
        Map.Entry<Double, OrbitEpoch> near = kept.ceilingEntry(second - SAME_EPOCH_SECONDS);
        return near != null && near.getKey() <= second + SAME_EPOCH_SECONDS ? near.getValue() : null;
    }

    private static void requireSameSatellite(NavigableMap<Double, OrbitEpoch> kept, List<OrbitEpoch> added, Path file) {
        int shared = 0;
        int apart = 0;
        for (OrbitEpoch epoch : added) {
            OrbitEpoch other = sameEpoch(kept, epoch);
            if (other != null) {
                shared++;
                apart += other.position().distance(epoch.position()) > SAME_SATELLITE_METRES ? 1 : 0;
            }
        }
        if (apart > 2 && 2 * apart > shared) {
            throw new InputException(
                    file,
                    "overlaps another file on " + added.get(0).time().day()
                            + " with positions over 1 km away, as another satellite would. Estimate satellites apart and combine their normal equations");
        }
    }

    @Override
    public void close() {
        spool.close();
        covariances.close();
    }
}
