package org.oblate.cli.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.oblate.estimation.series.Agreement;
import org.oblate.estimation.series.SeriesFit;
import org.oblate.estimation.series.SeriesQuantity;
import org.oblate.estimation.series.Spectrum;
import org.oblate.estimation.series.TimeSeries;

/** One quantity of one file, with all that {@code series} found out about it. */
record AnalysedSeries(
        SeriesChoice.Chosen source,
        SeriesFit fit,
        Optional<TimeSeries> smoothed,
        Spectrum fourier,
        Spectrum lombScargle) {
    static <K> Map<K, List<AnalysedSeries>> grouped(List<AnalysedSeries> all, Function<AnalysedSeries, K> key) {
        return all.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** This series against the first of its quantity, unless it is that one. */
    Optional<Agreement> againstFirst(List<AnalysedSeries> all) {
        return all.stream()
                .filter(other -> other.quantity().equals(quantity()))
                .findFirst()
                .filter(first -> !first.label().equals(label()))
                .map(first -> Agreement.between(used(), first.used()));
    }

    String label() {
        return source.label();
    }

    SeriesQuantity quantity() {
        return source.series().quantity();
    }

    TimeSeries used() {
        return fit.used();
    }

    int missing() {
        return source.file().missing(quantity());
    }

    /** Empty where none applies. */
    String tideSystem() {
        return used().dependsOnTideSystem() ? used().tideSystem().keyword() : "";
    }

    String atmosphereAndOcean() {
        return Choices.keyword(used().atmosphereAndOcean());
    }

    /** From the files' unit to that of tables and plots for people. */
    double displayFactor() {
        return quantity().coefficient().isPresent() && !quantity().isGeocenter() ? 1e10 : 1;
    }

    String displayName() {
        return quantity() + (displayFactor() == 1 ? "" : " [1e-10]");
    }
}
