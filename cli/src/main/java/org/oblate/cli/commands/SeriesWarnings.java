package org.oblate.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.ExcessScatter;

/** Tells what {@code series} left out, and which of the series that it sets side by side are unlike. */
final class SeriesWarnings {
    /** Spans are unlike if they share less than this part of their union. */
    private static final double LIKE_SPANS = 0.8;

    private SeriesWarnings() {}

    static void give(List<AnalysedSeries> all, Terminal terminal) {
        for (AnalysedSeries each : all) {
            if (!each.fit().omissions().isEmpty()) {
                terminal.warn(each.label() + ": " + String.join("; ", each.fit().omissions()));
            }
            if (!each.fit().outliers().isEmpty()) {
                terminal.warn(each.label() + ": " + each.fit().outliers().size() + " of "
                        + each.source().series().size() + " values of " + each.quantity()
                        + " are rejected as outliers; values.csv marks them");
            }
            ofScatter(
                    each.label() + ": " + each.quantity(),
                    each.used().values().stream()
                            .map(value -> value.scaled(1, -each.fit().at(value.time())))
                            .toList(),
                    terminal);
            if (each.fourier().bins().isEmpty()) {
                terminal.warn(each.label()
                        + (each.lombScargle().bins().isEmpty()
                                ? ": no spectra: too few different values"
                                : ": no Fourier spectrum: over half of the span is gaps"));
            }
        }
        AnalysedSeries.grouped(all, AnalysedSeries::quantity).values().stream()
                .filter(group -> group.size() > 1)
                .forEach(group -> ofUnlike(group, terminal));
    }

    static void ofScatter(String subject, List<DatedValue> values, Terminal terminal) {
        ExcessScatter.of(values)
                .ifPresent(ratio -> terminal.warn(String.format(
                        Locale.ROOT,
                        "%s scatters from one value to the next by %.1f times its sigmas: they leave errors out, or the Earth changes that fast",
                        subject,
                        ratio)));
    }

    private static void ofUnlike(List<AnalysedSeries> group, Terminal terminal) {
        Map<String, List<AnalysedSeries>> bySignal = AnalysedSeries.grouped(group, AnalysedSeries::atmosphereAndOcean);
        if (bySignal.size() > 1) {
            boolean certain = bySignal.containsKey("included") && bySignal.containsKey("removed");
            terminal.warn((certain ? "unlike series are" : "series that may be unlike are")
                    + " set side by side: the signal of atmosphere and ocean is "
                    + bySignal.entrySet().stream()
                            .map(kind -> kind.getKey() + " in "
                                    + kind.getValue().stream()
                                            .map(AnalysedSeries::label)
                                            .collect(Collectors.joining(", ")))
                            .collect(Collectors.joining("; ")));
        }
        if (group.stream()
                        .map(each -> each.used().dependsOnTideSystem())
                        .distinct()
                        .count()
                > 1) {
            terminal.warn("whole values of " + group.get(0).quantity()
                    + " are set beside changes of it, so their means do not compare");
        }
        List<Interval> spans =
                group.stream().map(each -> Interval.of(each.used().days())).toList();
        if (spans.stream()
                .anyMatch(span -> span.overlap(spans.get(0))
                        < LIKE_SPANS * span.union(spans.get(0)).seconds())) {
            terminal.warn(
                    "the series cover different spans, and each has its mean and fit over its own; --common-span cuts them alike");
        }
    }
}
