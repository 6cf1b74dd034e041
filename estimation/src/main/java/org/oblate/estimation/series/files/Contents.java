package org.oblate.estimation.series.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.Line;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.GeocenterSign;
import org.oblate.estimation.series.SeriesQuantity;

/** What a reader finds in a file, still in the file's own conventions. */
final class Contents {
    /** Squares of larger numbers, and of their inverses, would overflow in a fit. */
    private static final double LARGEST = 1e100;

    private static final Set<Double> FILL_VALUES =
            Set.of(-999.0, -999.9, -999.99, -999.999, -9999.0, -9999.9, -9999.99, -99_999.0);

    final String format;
    final Map<SeriesQuantity, List<DatedValue>> columns = new LinkedHashMap<>();
    final Map<SeriesQuantity, Integer> missing = new LinkedHashMap<>();
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    TideSystem tideSystem = TideSystem.UNKNOWN;
    AtmosphereAndOcean atmosphereAndOcean = AtmosphereAndOcean.UNKNOWN;
    Optional<GeocenterSign> sign = Optional.empty();

    /** GM and radius, where the file states them. */
    Optional<Conventions> scale = Optional.empty();

    Contents(String format) {
        this.format = format;
    }

    /** A value that is NaN counts as missing. A sigma of zero counts as not given. */
    void add(Line line, SeriesQuantity quantity, DatedValue value) {
        if (value.sigma() < 0) {
            throw line.error("the sigma of " + quantity + " is negative");
        }
        if (Math.abs(value.value()) > LARGEST || value.sigma() > LARGEST) {
            throw line.error(
                    quantity + " or its sigma is over " + LARGEST + "; leave a missing value empty, or write NaN");
        }
        if (FILL_VALUES.contains(value.value())) {
            throw line.error(quantity + " is " + value.value()
                    + ", which looks like a fill value; leave a missing value empty, or write NaN");
        }
        if (Double.isNaN(value.value())) {
            missing.merge(quantity, 1, Integer::sum);
        } else {
            columns.computeIfAbsent(quantity, unused -> new ArrayList<>())
                    .add(new DatedValue(
                            value.time(),
                            value.span(),
                            value.value(),
                            value.sigma() > 1 / LARGEST ? value.sigma() : Double.NaN));
        }
    }
}
