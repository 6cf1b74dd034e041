package org.oblate.cli.commands;

import org.jspecify.annotations.Nullable;
import org.oblate.orbit.files.OrbitReadOptions;
import picocli.CommandLine.Option;

/** What the user states about orbit files. */
final class OrbitInputOptions {
    @Option(
            names = "--satellite",
            paramLabel = "ID",
            description = "The satellite to take from SP3 files with several, or its name for files that give none.")
    @Nullable
    String satellite;

    OrbitReadOptions options() {
        return OrbitReadOptions.none().withSatellite(satellite == null ? "" : satellite);
    }
}
