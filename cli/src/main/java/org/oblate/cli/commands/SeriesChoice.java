package org.oblate.cli.commands;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.series.GeocenterSign;
import org.oblate.estimation.series.SeriesQuantity;
import org.oblate.estimation.series.TimeSeries;
import org.oblate.estimation.series.files.SeriesFile;
import picocli.CommandLine.Option;

/** Which series {@code series} takes from its files, over which days, and in which conventions. */
final class SeriesChoice {
    @Option(
            names = "--quantity",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Such as c20, j2, c10, x_mm, geocenter, or any column. Default: every coefficient, with degree 1 in mm; or else every column.")
    private List<String> quantities = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DATE", description = "Use values whose middle is on this day or later.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "And on this day or earlier.")
    private @Nullable LocalDate to;

    @Option(names = "--common-span", description = "Cut the series of each quantity to the days that they share.")
    private boolean commonSpan;

    @Option(
            names = "--tide-system",
            paramLabel = "SYSTEM",
            description = "Of the results: zero-tide, tide-free or mean-tide. Default: that of the first file.")
    private @Nullable TideSystem tideSystem;

    @Option(
            names = "--sign",
            paramLabel = "SIGN",
            description = "Of the geocenter in the results: cm-from-cf (default) or cf-from-cm.")
    GeocenterSign sign = GeocenterSign.CM_FROM_CF;

    /** One quantity of one file, converted and cut. {@code outside} counts the values that were cut off. */
    record Chosen(String label, SeriesFile file, TimeSeries series, int outside) {
        Chosen between(LocalDate first, LocalDate last) {
            TimeSeries rest = series.between(first, last);
            return new Chosen(label, file, rest, outside + series.size() - rest.size());
        }
    }

    /** By quantity, and then in the order of the files. */
    List<Chosen> from(Map<String, SeriesFile> files, Terminal terminal) {
        LocalDate first = Objects.requireNonNullElse(from, LocalDate.MIN);
        LocalDate last = Objects.requireNonNullElse(to, LocalDate.MAX);
        InputException.require(!last.isBefore(first), "--to " + last + " is before --from " + first);
        InputException.require(
                tideSystem != TideSystem.UNKNOWN, "--tide-system must be zero-tide, tide-free or mean-tide");
        TideSystem system = tideSystem != null ? tideSystem : firstTideSystem(files.values());
        List<Chosen> all = new ArrayList<>();
        for (SeriesQuantity quantity : wanted(files.values())) {
            List<Chosen> group = new ArrayList<>();
            files.forEach((label, file) -> converted(file, quantity, system)
                    .ifPresent(series -> group.add(new Chosen(label, file, series, 0))));
            InputException.require(
                    !group.isEmpty(), "no file holds " + quantity + "; there are " + held(files.values()));
            List<Chosen> inRange = cut(group, first, last, terminal);
            all.addAll(commonSpan && !inRange.isEmpty() ? cutToCommonSpan(inRange, terminal) : inRange);
        }
        InputException.require(!all.isEmpty(), "no values lie in the chosen days");
        files.forEach((label, file) -> {
            if (all.stream().noneMatch(chosen -> chosen.label.equals(label))) {
                terminal.warn(label + ": nothing of it is used; it holds " + held(List.of(file)));
            }
        });
        return all;
    }

    private static String held(Collection<SeriesFile> files) {
        return files.stream()
                .flatMap(file -> file.series().stream())
                .map(series -> series.quantity().name())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static TideSystem firstTideSystem(Collection<SeriesFile> files) {
        return files.stream()
                .flatMap(file -> file.series().stream())
                .map(TimeSeries::tideSystem)
                .filter(system -> system != TideSystem.UNKNOWN)
                .findFirst()
                .orElse(TideSystem.UNKNOWN);
    }

    private List<SeriesQuantity> wanted(Collection<SeriesFile> files) {
        Stream<SeriesQuantity> named = quantities.stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .flatMap(name -> name.equals("geocenter")
                        ? SeriesQuantity.GEOCENTER.stream()
                        : Stream.of(new SeriesQuantity(name)));
        return (quantities.isEmpty() ? files.stream().flatMap(SeriesChoice::usual) : named)
                .distinct()
                .toList();
    }

    /** Beside coefficients, other columns are statistics of the solution. */
    private static Stream<SeriesQuantity> usual(SeriesFile file) {
        List<SeriesQuantity> all = file.series().stream()
                .map(series -> series.quantity().usualForm())
                .toList();
        List<SeriesQuantity> known = all.stream()
                .filter(quantity -> quantity.coefficient().isPresent())
                .sorted(Comparator.comparingInt(SeriesQuantity.GEOCENTER::indexOf))
                .toList();
        return (known.isEmpty() ? all : known).stream();
    }

    private Optional<TimeSeries> converted(SeriesFile file, SeriesQuantity quantity, TideSystem system) {
        return (quantity.convertsTo(SeriesQuantity.C20) ? file.c20(system) : file.find(quantity))
                .map(series -> series.as(quantity).scaled(quantity.isGeocenter() ? sign.factor() : 1, 0));
    }

    private static List<Chosen> cutToCommonSpan(List<Chosen> group, Terminal terminal) {
        List<DaySpan> spans = group.stream().map(chosen -> chosen.series.days()).toList();
        return cut(
                group,
                Collections.max(spans.stream().map(DaySpan::first).toList()),
                Collections.min(spans.stream().map(DaySpan::last).toList()),
                terminal);
    }

    private static List<Chosen> cut(List<Chosen> group, LocalDate first, LocalDate last, Terminal terminal) {
        List<Chosen> kept = new ArrayList<>();
        for (Chosen whole : group) {
            Chosen part = whole.between(first, last);
            if (part.series.size() > 0) {
                kept.add(part);
            } else {
                terminal.warn(whole.label + ": all " + whole.series.size() + " values of " + whole.series.quantity()
                        + ", from " + whole.series.days() + ", lie outside the chosen days");
            }
        }
        return kept;
    }
}
