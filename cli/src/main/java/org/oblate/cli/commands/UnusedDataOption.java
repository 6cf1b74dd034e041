package org.oblate.cli.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For commands that need no reference data. */
final class UnusedDataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Accepted, so that scripts can pass it to every command; not needed here.")
    @Nullable
    Path data;
}
