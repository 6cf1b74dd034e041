package org.oblate.orbit.perturbations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.numerics.Medians;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.OrbitFileSummary;
import org.oblate.orbit.files.OrbitFiles;
import org.oblate.orbit.files.OrbitHeader;
import org.oblate.orbit.files.OrbitReadOptions;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.reference.ReferenceData;
import org.orekit.utils.Constants;

/**
 * Orbit files of any number of satellites, cut into unbroken arcs of a week at most. No arc crosses from one file into
 * the next, since separately fitted orbits jump there.
 *
 * @param unused epochs, counted by reason
 */
public record OrbitArcs(List<ElementArc> arcs, Map<String, Long> unused, List<String> warnings) {
    private static final double LONGEST = 7.5 * Constants.JULIAN_DAY;
    private static final double LEAST_REVOLUTIONS = 6;
    private static final double LEAST_EPOCHS_A_REVOLUTION = 20;

    /** In s. Denser epochs add only noise to the velocities. */
    private static final double THINNING = 29;

    private record Source(OrbitFileSummary summary, List<OrbitEpoch> epochs) {}

    public static OrbitArcs read(List<Path> files, OrbitReadOptions options, ReferenceData reference) {
        Map<String, Long> unused = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        List<Source> sources = files.stream()
                .map(file -> source(file, options, unused))
                .sorted(Comparator.comparing(
                                (Source source) -> source.summary.header().satellite())
                        .thenComparing(source -> source.summary.first()))
                .toList();
        Map<String, TimeTag> covered = new HashMap<>();
        List<ElementArc> arcs = new ArrayList<>();
        for (Source source : sources) {
            OrbitHeader header = source.summary.header();
            header.warnings().forEach(warning -> warnings.add(source.summary.file() + ": " + warning));
            TimeTag end = covered.get(header.satellite());
            List<OrbitEpoch> fresh = source.epochs.stream()
                    .filter(epoch -> end == null || epoch.time().compareTo(end) > 0)
                    .toList();
            unused.merge("overlapping an earlier file", (long) source.epochs.size() - fresh.size(), Long::sum);
            for (List<OrbitEpoch> run : runs(fresh)) {
                Optional<String> flaw = flaw(run);
                if (flaw.isPresent()) {
                    unused.merge(flaw.get(), (long) run.size(), Long::sum);
                } else {
                    arcs.add(new ElementArc(source.summary, run, reference));
                    covered.put(header.satellite(), run.get(run.size() - 1).time());
                }
            }
        }
        unused.values().removeIf(count -> count == 0);
        InputException.require(!arcs.isEmpty(), "the orbit files hold no usable arc; epochs by reason: " + unused);
        return new OrbitArcs(List.copyOf(arcs), Collections.unmodifiableMap(unused), List.copyOf(warnings));
    }

    private static Source source(Path file, OrbitReadOptions options, Map<String, Long> unused) {
        List<OrbitEpoch> epochs = new ArrayList<>();
        OrbitFileSummary summary = OrbitFiles.read(file, options, epoch -> {
            if (epochs.isEmpty()
                    || epoch.time().secondsAfter(epochs.get(epochs.size() - 1).time()) >= THINNING) {
                epochs.add(epoch);
            } else {
                unused.merge("within 30 s of the epoch before", 1L, Long::sum);
            }
        });
        summary.rejected().forEach((reason, count) -> unused.merge(reason, count, Long::sum));
        return new Source(summary, epochs);
    }

    private static List<List<OrbitEpoch>> runs(List<OrbitEpoch> epochs) {
        IntToDoubleFunction stepTo = k -> duration(epochs.subList(k - 1, k + 1));
        double step = Medians.of(IntStream.range(1, epochs.size()).mapToDouble(stepTo));
        List<List<OrbitEpoch>> runs = new ArrayList<>();
        int first = 0;
        for (int k = 1; k <= epochs.size(); k++) {
            if (k == epochs.size() || stepTo.applyAsDouble(k) > 2.5 * step) {
                List<OrbitEpoch> run = epochs.subList(first, k);
                long parts = 1 + (long) (duration(run) / LONGEST);
                for (long part = 0; part < parts; part++) {
                    runs.add(run.subList((int) (run.size() * part / parts), (int) (run.size() * (part + 1) / parts)));
                }
                first = k;
            }
        }
        runs.removeIf(List::isEmpty);
        return runs;
    }

    private static double duration(List<OrbitEpoch> run) {
        return run.get(run.size() - 1).time().secondsAfter(run.get(0).time());
    }

    private static Optional<String> flaw(List<OrbitEpoch> run) {
        DoubleSummaryStatistics radii =
                run.stream().mapToDouble(epoch -> epoch.position().getNorm()).summaryStatistics();
        DoubleUnaryOperator revolutions =
                radius -> duration(run) * Math.sqrt(Conventions.STANDARD.gm() / Math.pow(radius, 3)) / (2 * Math.PI);
        if (revolutions.applyAsDouble(radii.getAverage()) < LEAST_REVOLUTIONS) {
            return Optional.of("in a stretch of under 6 revolutions");
        }
        return run.size() < LEAST_EPOCHS_A_REVOLUTION * revolutions.applyAsDouble(radii.getMin())
                ? Optional.of("at under 20 epochs a revolution")
                : Optional.empty();
    }

    public List<String> satellites() {
        return arcs.stream().map(ElementArc::satellite).distinct().toList();
    }

    public DaySpan days() {
        return arcs.stream().map(ElementArc::days).reduce(DaySpan::union).orElseThrow();
    }

    /** The mean over all arcs, which must be of one satellite. */
    public MeanOrbit meanOrbit() {
        InputException.require(
                satellites().size() == 1,
                "a spectrum is of one satellite, and the files hold " + String.join(", ", satellites()));
        ToDoubleFunction<ToDoubleFunction<MeanOrbit>> mean = element -> arcs.stream()
                .map(ElementArc::orbit)
                .mapToDouble(element)
                .average()
                .orElseThrow();
        return new MeanOrbit(
                mean.applyAsDouble(MeanOrbit::a), mean.applyAsDouble(MeanOrbit::e), mean.applyAsDouble(MeanOrbit::i));
    }
}
