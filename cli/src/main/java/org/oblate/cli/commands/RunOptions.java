package org.oblate.cli.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of every command that writes a folder of results. */
final class RunOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for the results. Default: oblate-out, or oblate-demo for the demo.")
    @Nullable
    Path out;

    @Option(names = "--overwrite", description = "Replace the results of a different run in that folder.")
    boolean overwrite;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "TOML file of options, such as a run's settings.toml. The command line takes precedence.")
    @Nullable
    Path config;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--quiet", description = "Show no progress. Warnings still appear.")
    boolean quiet;

    Path folder(CommandSpec spec) {
        return out != null ? out : Path.of(spec.name().equals("demo") ? "oblate-demo" : "oblate-out");
    }
}
