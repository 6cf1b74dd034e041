package org.oblate.estimation.series.files;

import java.util.List;
import java.util.Optional;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.GeocenterSign;

/**
 * What the user states of a file, which overrides what the file says, and which of its versions to take.
 *
 * @param columns names for all columns of a table, in place of its header; empty to go by the file
 * @param tideSystem {@code UNKNOWN} to go by the file
 * @param sign of columns in millimetres
 * @param atmosphereAndOcean {@code UNKNOWN} to go by the file
 * @param filtered take the low-pass filtered columns, where a file has both kinds
 * @param subtractDealiasing subtract the de-aliasing model, where a file lists it
 */
public record ReadSettings(
        List<String> columns,
        TideSystem tideSystem,
        Optional<GeocenterSign> sign,
        AtmosphereAndOcean atmosphereAndOcean,
        boolean filtered,
        boolean subtractDealiasing) {
    /** States nothing. */
    public static final ReadSettings NONE =
            new ReadSettings(List.of(), TideSystem.UNKNOWN, Optional.empty(), AtmosphereAndOcean.UNKNOWN, false, false);

    public ReadSettings {
        columns = List.copyOf(columns);
    }
}
