package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.oblate.cli.report.Report;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.Digests;
import org.oblate.core.text.InputFiles;
import picocli.CommandLine.Model.CommandSpec;

/** One run of a command: its settings, its folder of results, and its summary. */
final class Run {
    private static final int SUMMARY_FORMAT = 1;

    final Path folder;
    final Terminal terminal;
    final int threads;

    /** Commands add their own sections. */
    final ObjectNode summary;

    private final ResultFolder results;
    private final ObjectNode settings;
    private final Set<Path> read;
    private Pattern replaced = Pattern.compile("(fields|exports|grids|model)/.*|.*\\.(csv|html|json|toml)");
    private boolean begun;

    private Run(CommandSpec spec, RunOptions options, Terminal terminal, List<Path> inputs) {
        this.terminal = terminal;
        this.threads = options.threads;
        this.folder = options.folder(spec);
        this.settings = SettingsFile.inForce(spec);
        this.summary = JsonNodeFactory.instance
                .objectNode()
                .put("summary_format", SUMMARY_FORMAT)
                .put("version", OblateCommand.Version.number());
        summary.set("settings", settings);
        ArrayNode files = summary.putArray("inputs");
        this.read = inputs.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        read.forEach(file -> files.addObject().put("file", file.toString()).put("sha256", InputFiles.sha256(file)));
        this.results = new ResultFolder(folder, Digests.of(summary.toString()), options.overwrite);
    }

    /** Checks that the run may use its folder. An earlier run's results stay until this one has a file to write. */
    static Run start(CommandSpec spec, RunOptions options, Terminal terminal, List<Path> inputs) {
        Run run = new Run(spec, options, terminal, inputs);
        run.summary.put("linear_algebra", Kernels.best().name());
        Kernels.fallbackReason()
                .ifPresent(reason ->
                        terminal.warn("OpenBLAS did not load, so the much slower EJML is used (" + reason + ")"));
        return run;
    }

    /** Also replaces an earlier run's files whose names match. Normal equations stay otherwise, as they may be reused. */
    Run alsoReplacing(String names) {
        replaced = Pattern.compile(replaced.pattern() + "|" + names);
        return this;
    }

    /** Where to write a result. */
    Path file(String name) {
        if (!begun) {
            begun = true;
            results.remove(old -> replaced.matcher(old).matches()
                    && !read.contains(folder.resolve(old).toAbsolutePath().normalize()));
            SettingsFile.write(results.file("settings.toml"), settings);
        }
        return results.file(name);
    }

    /** Removes the chosen files among those that this or an earlier run wrote. */
    void remove(Predicate<Path> chosen) {
        results.remove(name -> chosen.test(folder.resolve(name)));
    }

    /** Writes the report, with the run's warnings, and then the summary. */
    void finish(Report report) {
        report.warnings(terminal.warnings());
        report.write(file("report.html"));
        finish();
        terminal.note("Results are in " + folder + "; open report.html there.");
    }

    /** Writes the summary, which is the last file of a run and so the sign that it finished. */
    void finish() {
        terminal.warnings().forEach(summary.putArray("warnings")::add);
        AtomicFile.writeText(file("summary.json"), out -> out.write(summary.toPrettyString() + "\n"));
    }
}
