package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.Digests;
import org.oblate.core.text.Folders;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.text.TextInput;
import picocli.CommandLine.Model.CommandSpec;

/**
 * One command's folder of results. It records which run it belongs to, so that the same run can go on in it and a
 * different one cannot mix its files in.
 */
final class Run {
    private static final String IDENTITY_FILE = ".oblate-run";
    private static final int SUMMARY_FORMAT = 1;

    /** What a run may replace. Stored normal equations are dealt with by the command that writes them. */
    private static final List<String> RESULTS = List.of(
            "fields",
            "exports",
            "accelerometer.txt.gz",
            "attitude.txt.gz",
            "series.csv",
            "summary.json",
            "report.html",
            "settings.toml",
            "orbit.txt.gz",
            "truth.gfc",
            "background.gfc");

    final Path folder;
    final Terminal terminal;

    /** Commands add their own sections. */
    final ObjectNode summary;

    private Run(Path folder, Terminal terminal, ObjectNode summary) {
        this.folder = folder;
        this.terminal = terminal;
        this.summary = summary;
    }

    /** Claims the folder. Call it once the inputs are known to be good, since it clears the way for new results. */
    static Run start(CommandSpec spec, RunOptions options, Terminal terminal, List<Path> inputs) {
        ObjectNode settings = SettingsFile.inForce(spec);
        ObjectNode summary = JsonNodeFactory.instance
                .objectNode()
                .put("summary_format", SUMMARY_FORMAT)
                .put("version", OblateCommand.Version.number());
        summary.set("settings", settings);
        ArrayNode files = summary.putArray("inputs");
        inputs.forEach(file -> files.addObject()
                .put("file", file.toAbsolutePath().normalize().toString())
                .put("sha256", InputFiles.sha256(file)));
        Path folder = options.folder(spec);
        claim(folder, Digests.of(summary.toString()), options.overwrite, inputs);
        SettingsFile.write(folder.resolve("settings.toml"), settings);
        summary.put("linear_algebra", Kernels.best().name());
        Kernels.fallbackReason()
                .ifPresent(reason ->
                        terminal.warn("OpenBLAS did not load, so the much slower EJML is used (" + reason + ")"));
        return new Run(folder, terminal, summary);
    }

    private static void claim(Path folder, String identity, boolean overwrite, List<Path> inputs) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder, "is a file, and --out needs a folder");
        }
        Path marker = folder.resolve(IDENTITY_FILE);
        if (Files.isRegularFile(marker) && TextInput.readAll(marker).strip().equals(identity)) {
            return;
        }
        List<Path> old =
                RESULTS.stream().map(folder::resolve).filter(Files::exists).toList();
        boolean ours = Files.exists(marker);
        if (!overwrite && (ours || !old.isEmpty() || Files.exists(folder.resolve("normals")))) {
            throw new InputException(
                    folder,
                    (ours
                                    ? "holds the results of a run with other input or settings"
                                    : "holds files named like results")
                            + "; choose another --out, or add --overwrite");
        }
        for (Path result : old) {
            Path place = result.toAbsolutePath().normalize();
            // A folder that no run has claimed is the user's own: nothing in it is swept away.
            if (ours
                    && inputs.stream()
                            .noneMatch(
                                    input -> input.toAbsolutePath().normalize().startsWith(place))) {
                Folders.delete(result);
            }
        }
        AtomicFile.writeText(marker, out -> out.write(identity + "\n"));
    }

    /** Writes the summary, which is the last file of a run and so the sign that it finished. */
    void finish() {
        terminal.warnings().forEach(summary.putArray("warnings")::add);
        AtomicFile.writeText(folder.resolve("summary.json"), out -> out.write(summary.toPrettyString() + "\n"));
    }
}
