package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.InputException;
import org.oblate.geocenter.stations.Eccentricities;
import org.oblate.geocenter.stations.Network;
import org.oblate.geocenter.stations.OceanLoadingTable;
import org.oblate.orbit.forces.Force;
import org.oblate.orbit.forces.ForceSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that describe the laser stations. */
final class NetworkOptions {
    @Option(
            names = "--stations",
            paramLabel = "FILE",
            description = "Required: positions and velocities in SINEX, such as SLRF2020.")
    @Nullable
    Path stations;

    @Option(
            names = "--eccentricities",
            paramLabel = "FILE",
            description = "The ILRS's ecc_xyz.snx or ecc_une.snx. Default: those in --stations.")
    @Nullable
    Path eccentricities;

    @Option(names = "--ocean-loading", paramLabel = "FILE", description = "The stations' ocean tide loading, in BLQ.")
    @Nullable
    Path loading;

    @Mixin
    FrameOptions frame = new FrameOptions();

    Network read(ForceSettings forces, Terminal terminal) {
        Path positions = stations;
        if (positions == null) {
            throw new InputException("--stations is required: station positions in SINEX, such as SLRF2020");
        }
        Eccentricities offsets = Eccentricities.read(eccentricities == null ? positions : eccentricities);
        if (offsets.isEmpty()) {
            if (eccentricities != null) {
                throw new InputException(eccentricities, "has no SITE/ECCENTRICITY block");
            }
            terminal.warn(
                    "no --eccentricities: stations whose telescope stands off its monument, such as 7090, will be rejected");
        }
        if (loading == null && forces.has(Force.OCEAN_TIDES)) {
            terminal.warn("no --ocean-loading: stations near a coast will be off by up to a few centimetres");
        }
        return new Network(
                frame.read(positions, terminal),
                offsets,
                loading == null ? OceanLoadingTable.none() : OceanLoadingTable.read(loading),
                frame.core());
    }

    List<Path> files() {
        return Stream.of(stations, eccentricities, loading, frame.postSeismic)
                .filter(Objects::nonNull)
                .toList();
    }
}
