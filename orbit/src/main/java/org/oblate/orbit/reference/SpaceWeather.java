package org.oblate.orbit.reference;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.Digests;
import org.oblate.core.time.DaySpan;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherDataLoader;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;

/** Solar flux and geomagnetic activity from CelesTrak's file, and middling values where it has none. Safe to share between threads. */
public final class SpaceWeather {
    private static final double MIDDLING_FLUX = 120;
    private static final double MIDDLING_AP = 10;

    /** The air remembers this many days of geomagnetic activity. */
    private static final int MEMORY_DAYS = 3;

    private final ReferenceData reference;
    private final Optional<Series> series;

    private record Series(CssiSpaceWeatherData data, DaySpan days, LocalDate lastObserved) {}

    SpaceWeather(ReferenceData reference) {
        this.reference = reference;
        this.series =
                !reference.isBuiltIn() && reference.context("space weather") instanceof LazyLoadedDataContext files
                        ? load(files)
                        : Optional.empty();
    }

    private Optional<Series> load(LazyLoadedDataContext files) {
        try {
            TimeScale utc = reference.timeScales().getUTC();
            CssiSpaceWeatherDataLoader loader = new CssiSpaceWeatherDataLoader(utc);
            files.getDataProvidersManager().feed(CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES, loader);
            if (loader.getDataSet().isEmpty()) {
                return Optional.empty();
            }
            // Orekit notes the last measured day only as it reads, and making the data below reads the file again.
            AbsoluteDate lastObserved = Objects.requireNonNullElse(loader.getLastObservedDate(), loader.getMaxDate());
            CssiSpaceWeatherData data = new CssiSpaceWeatherData(
                    CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES, loader, files.getDataProvidersManager(), utc);
            LocalDate first = reference.utcDay(data.getMinDate()).plusDays(MEMORY_DAYS);
            LocalDate last = reference.utcDay(data.getMaxDate());
            return last.isBefore(first)
                    ? Optional.empty()
                    : Optional.of(new Series(data, new DaySpan(first, last), reference.utcDay(lastObserved)));
        } catch (OrekitException e) {
            throw reference.missing("readable space weather", "a whole SpaceWeather-All-v1.2.txt from CelesTrak", e);
        }
    }

    private Series required() {
        reference.context("space weather");
        return series.orElseThrow(
                () -> reference.missing("space weather", "SpaceWeather-All-v1.2.txt from CelesTrak", null));
    }

    CssiSpaceWeatherData covering(DaySpan span) {
        if (!required().days.contains(span)) {
            throw reference.missing(
                    "space weather for " + span, "a current SpaceWeather-All-v1.2.txt from CelesTrak", null);
        }
        return required().data;
    }

    LocalDate lastObserved() {
        return required().lastObserved;
    }

    /** Why modelled drag is rough within a span, if it is. */
    public Optional<String> warning(DaySpan span) {
        if (reference.isBuiltIn()) {
            return Optional.empty();
        }
        if (series.filter(known -> known.days.contains(span.widened(1))).isEmpty()) {
            return Optional.of(
                    "the reference data lack space weather"
                            + series.map(known -> " outside " + known.days).orElse("")
                            + ", so drag is modelled for middling solar activity, and is rough; add a current SpaceWeather-All-v1.2.txt from CelesTrak");
        }
        return series.map(Series::lastObserved)
                .filter(span.last()::isAfter)
                .map(day -> "space weather is only predicted after " + day + ", so modelled drag is rough there");
    }

    /** A digest of the values within a span. */
    public String digest(DaySpan span) {
        NRLMSISE00InputParameters inputs = inputs();
        AbsoluteDate start = TimeSystem.UTC.startOf(span.first(), reference.timeScales());
        return Digests.of(LongStream.rangeClosed(0, 8 * span.days())
                .mapToObj(step -> start.shiftedBy(10_800.0 * step))
                .map(date -> inputs.getDailyFlux(date) + " " + inputs.getAverageFlux(date)
                        + Arrays.toString(inputs.getAp(date)))
                .collect(Collectors.joining(";")));
    }

    /** For any date. */
    public NRLMSISE00InputParameters inputs() {
        return series.map(known -> new Inputs(
                        known.data,
                        known.data.getMinDate().shiftedBy(MEMORY_DAYS * Constants.JULIAN_DAY),
                        known.data.getMaxDate()))
                .orElse(new Inputs(null, AbsoluteDate.PAST_INFINITY, AbsoluteDate.PAST_INFINITY));
    }

    private record Inputs(@Nullable NRLMSISE00InputParameters known, AbsoluteDate from, AbsoluteDate to)
            implements NRLMSISE00InputParameters {
        private Optional<NRLMSISE00InputParameters> at(AbsoluteDate date) {
            return Optional.ofNullable(known).filter(unused -> date.isAfterOrEqualTo(from) && date.isBefore(to));
        }

        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return at(date).map(data -> data.getDailyFlux(date)).orElse(MIDDLING_FLUX);
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return at(date).map(data -> data.getAverageFlux(date)).orElse(MIDDLING_FLUX);
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            return at(date).map(data -> data.getAp(date))
                    .orElseGet(() ->
                            DoubleStream.generate(() -> MIDDLING_AP).limit(7).toArray());
        }
    }
}
