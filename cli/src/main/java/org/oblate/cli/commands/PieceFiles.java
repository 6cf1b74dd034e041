package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.oblate.cli.cluster.Plan;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.storage.NeqFile;
import org.oblate.orbit.kinematic.KinematicEstimator;

/** Computes and stores the normal equations of an orbit's pieces, keeping any that an earlier run has finished. */
final class PieceFiles {
    private PieceFiles() {}

    /** Reports each piece by its days and its file or failure. One that fails costs no other. */
    static void store(
            KinematicEstimator estimator,
            Function<String, Path> place,
            Path folder,
            Terminal terminal,
            Consumer<ObjectNode> onPiece) {
        double days = estimator.pieces().stream().mapToLong(DaySpan::days).sum();
        terminal.withProgress("Estimating", progress -> {
            double done = 0;
            for (DaySpan piece : estimator.pieces()) {
                double before = done;
                String name = "normals/" + piece.label() + ".neq";
                ObjectNode entry = Plan.put(JsonNodeFactory.instance.objectNode(), piece);
                try {
                    String fingerprint = estimator.fingerprint(piece);
                    String beside = DiagnosticsFile.nameOf(piece);
                    if (isFinished(folder.resolve(name), fingerprint, terminal)
                            && DiagnosticsFile.read(folder.resolve(beside), fingerprint)
                                    .isPresent()) {
                        List<Path> kept = Stream.of(name, beside).map(place).toList();
                        terminal.note("Keeping " + kept.get(0) + " from an earlier run.");
                    } else {
                        NormalEquations normals = estimator.normals(
                                piece,
                                share -> progress.accept((before + share * piece.days()) / days),
                                diagnostics -> DiagnosticsFile.write(place.apply(beside), fingerprint, diagnostics));
                        NeqFile.write(place.apply(name), normals);
                    }
                    entry.put("file", name);
                } catch (InputException e) {
                    entry.put("failure", e.getMessage());
                }
                onPiece.accept(entry);
                done += piece.days();
            }
        });
    }

    private static boolean isFinished(Path file, String fingerprint, Terminal terminal) {
        try {
            return Files.exists(file)
                    && NeqFile.read(file).provenance().fingerprint().equals(fingerprint);
        } catch (InputException e) {
            terminal.note(e.getMessage() + "; computing it again.");
            return false;
        }
    }
}
