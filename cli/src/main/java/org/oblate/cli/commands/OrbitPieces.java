package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.Provenance;
import org.oblate.estimation.storage.NeqFile;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitFileSummary;
import org.oblate.orbit.kinematic.KinematicEstimator;

/** Computes and stores the normal equations of an orbit's pieces, keeping any that an earlier run has finished. */
final class OrbitPieces {
    private static final double NOTABLE_REJECTED_SHARE = 0.1;

    private final Run run;
    private final KinematicEstimator estimator;
    private final Map<String, Long> totals = new TreeMap<>();
    private final List<Path> stored = new ArrayList<>();
    private final List<String> calibrations = new ArrayList<>();

    private OrbitPieces(Run run, KinematicEstimator estimator) {
        this.run = run;
        this.estimator = estimator;
    }

    /** Returns the files of the pieces that succeeded. One that fails is reported and costs no other. */
    static List<NormalInput> store(Run run, OrbitArchive orbit, KinematicEstimator estimator) {
        OrbitPieces pieces = new OrbitPieces(run, estimator);
        for (OrbitFileSummary file : orbit.files()) {
            file.header().warnings().forEach(warning -> run.terminal.warn(file.file() + ": " + warning));
            pieces.count("read", file.epochs());
            file.rejected().forEach((reason, count) -> {
                pieces.count("read", count);
                pieces.count("rejected_" + reason, count);
            });
        }
        pieces.count("rejected_short_stretch", estimator.strayEpochs());
        run.terminal.withProgress("Estimating", pieces::storeAll);
        pieces.removeStaleFiles();
        pieces.reportTotals();
        pieces.calibrations.forEach(run.terminal::note);
        return pieces.stored.stream()
                .map(file -> NormalInput.stored(file, OptionalDouble.of(1)))
                .toList();
    }

    private void count(String name, long epochs) {
        totals.merge(name, epochs, Long::sum);
    }

    private void storeAll(DoubleConsumer progress) {
        double days = estimator.pieces().stream().mapToLong(DaySpan::days).sum();
        ArrayNode summaries = run.summary.putArray("pieces");
        double done = 0;
        for (DaySpan piece : estimator.pieces()) {
            double before = done;
            Path file = run.file("normals/" + piece.label() + ".neq");
            ObjectNode summary = summaries
                    .addObject()
                    .put("start", piece.first().toString())
                    .put("end", piece.last().toString());
            try {
                if (isFinished(file, piece)) {
                    run.terminal.note("Keeping " + file + " from an earlier run.");
                } else {
                    NeqFile.write(
                            file,
                            estimator.normals(piece, share -> progress.accept((before + share * piece.days()) / days)));
                }
                stored.add(file);
                record(summary.put("file", "normals/" + file.getFileName()), NeqFile.readProvenance(file));
            } catch (InputException e) {
                summary.put("failure", e.getMessage());
                run.terminal.warn(piece + " is left out: " + e.getMessage());
            }
            done += piece.days();
        }
    }

    private boolean isFinished(Path file, DaySpan piece) {
        try {
            return Files.exists(file)
                    && NeqFile.read(file).provenance().fingerprint().equals(estimator.fingerprint(piece));
        } catch (InputException e) {
            run.terminal.note(e.getMessage() + "; computing it again.");
            return false;
        }
    }

    private void record(ObjectNode summary, Provenance provenance) {
        provenance.statistics().forEach((name, value) -> {
            boolean isCount = name.matches("(epochs|rejected)_.*|arcs|breaks");
            if (isCount) {
                summary.put(name, Math.round(value));
            } else {
                summary.put(name, value);
            }
            if (name.matches("rejected_.*|epochs_(used|bridged|filled)")) {
                count(name.replace("epochs_", ""), Math.round(value));
            }
        });
        provenance.notes().forEach(summary.putArray("notes")::add);
        provenance.notes().stream()
                .filter(note -> note.startsWith(KinematicEstimator.WARNING))
                .forEach(note -> run.terminal.warn(note.substring(KinematicEstimator.WARNING.length())));
        Map<String, Double> statistics = provenance.statistics();
        List<String> calibration = statistics.keySet().stream()
                .filter(name -> name.matches(".*(scale|bias).*") && statistics.containsKey(name + "_sigma"))
                .map(name -> String.format(
                        Locale.ROOT,
                        "%s %.4g +- %.2g",
                        name.replace("accelerometer_", "").replace("_m_s2", "").replace('_', ' '),
                        statistics.get(name),
                        statistics.get(name + "_sigma")))
                .toList();
        if (!calibration.isEmpty()) {
            calibrations.add(provenance.span() + ": " + String.join(", ", calibration));
        }
    }

    /** Pieces of an overwritten run would otherwise be picked up by 'combine'. */
    private void removeStaleFiles() {
        run.remove(file -> file.startsWith(run.folder.resolve("normals")) && !stored.contains(file));
    }

    private void reportTotals() {
        long read = totals.getOrDefault("read", 0L);
        long used = totals.getOrDefault("used", 0L);
        ObjectNode epochs = run.summary
                .putObject("epochs")
                .put("read", read)
                .put("used", used)
                .put("rejected", read - used);
        long bridged = totals.getOrDefault("bridged", 0L);
        long filled = totals.getOrDefault("filled", 0L);
        double filledShare = (double) filled / Math.max(1, used + bridged + filled);
        epochs.put("bridged", bridged).put("filled", filled).put("filled_share", filledShare);
        Map<String, Long> reasons = new TreeMap<>();
        totals.forEach((name, count) -> {
            if (name.startsWith("rejected_") && count > 0) {
                reasons.put(name.substring("rejected_".length()), count);
            }
        });
        long inFailedPieces = read
                - used
                - reasons.values().stream().mapToLong(Long::longValue).sum();
        if (inFailedPieces > 0) {
            reasons.put("in_failed_piece", inFailedPieces);
        }
        reasons.forEach(epochs.putObject("rejected_by_reason")::put);
        String text = "used " + used + " of " + read + " epochs"
                + reasons.entrySet().stream()
                        .map(e -> "; " + e.getValue() + " " + e.getKey().replace('_', ' '))
                        .collect(Collectors.joining());
        if (filled > 0) {
            text += String.format(
                    Locale.ROOT,
                    "; %d more (%.1f %% of the arcs) filled from the second orbit, without weight",
                    filled,
                    100 * filledShare);
        }
        if (read - used - reasons.getOrDefault("repeated", 0L) > NOTABLE_REJECTED_SHARE * read) {
            run.terminal.warn(text);
        } else {
            run.terminal.note("U" + text.substring(1) + ".");
        }
    }
}
