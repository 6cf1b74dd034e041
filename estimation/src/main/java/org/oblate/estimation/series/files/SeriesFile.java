package org.oblate.estimation.series.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.Normalisation;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.GeocenterSign;
import org.oblate.estimation.series.SeriesQuantity;
import org.oblate.estimation.series.TimeSeries;

/**
 * The series in one file, whose format is told from its content. Coefficients come for the GM and radius of {@link
 * Conventions#STANDARD}, and the geocenter as the centre of mass seen from the centre of figure.
 */
public final class SeriesFile {
    private final Path file;
    private final Contents contents;
    private final List<TimeSeries> series = new ArrayList<>();

    private SeriesFile(Path file, Contents contents, ReadSettings settings) {
        this.file = file;
        this.contents = contents;
        if (contents.columns.isEmpty()) {
            throw new InputException(file, "holds no values");
        }
        AtmosphereAndOcean signal = settings.atmosphereAndOcean() != AtmosphereAndOcean.UNKNOWN
                ? settings.atmosphereAndOcean()
                : contents.atmosphereAndOcean;
        if (settings.subtractDealiasing() && signal != AtmosphereAndOcean.REMOVED) {
            contents.warnings.add("lists no de-aliasing model, so none is subtracted");
        }
        contents.columns.forEach((quantity, values) -> {
            // Of C̄20 and J2 side by side, one is enough.
            if (find(quantity).isEmpty()) {
                series.add(standardised(new TimeSeries(quantity, TideSystem.UNKNOWN, signal, values), settings));
            }
        });
    }

    public static SeriesFile read(Path file) {
        return read(file, ReadSettings.NONE);
    }

    public static SeriesFile read(Path file, ReadSettings settings) {
        List<Line> lines = new ArrayList<>();
        try (TextInput in = TextInput.open(file)) {
            for (Line line = in.next(); line != null; line = in.next()) {
                lines.add(line);
            }
        }
        Optional<Contents> published =
                settings.columns().isEmpty() ? published(Document.of(lines), settings) : Optional.empty();
        return new SeriesFile(
                file, published.orElseGet(() -> NamedColumns.read(Table.read(file, settings.columns()))), settings);
    }

    private static Optional<Contents> published(Document document, ReadSettings settings) {
        if (ReplacementNote.describes(document)) {
            return Optional.of(ReplacementNote.read(document));
        }
        if (CsrMonthly.isOblateness(document)) {
            return Optional.of(CsrMonthly.oblateness(document, settings.subtractDealiasing()));
        }
        if (CsrMonthly.isGeocenter(document)) {
            return Optional.of(CsrMonthly.geocenter(document, settings.filtered()));
        }
        return GrcofRecords.areIn(document) ? Optional.of(GrcofRecords.read(document)) : Optional.empty();
    }

    private TimeSeries standardised(TimeSeries raw, ReadSettings settings) {
        long repeated = raw.size()
                - raw.values().stream().map(DatedValue::time).distinct().count();
        if (repeated > 0) {
            contents.warnings.add(repeated + " of its values repeat the time of another; all are kept");
        }
        if (raw.quantity().isGeocenter()) {
            Optional<GeocenterSign> sign = settings.sign().or(() -> contents.sign);
            if (sign.isEmpty()) {
                contents.warnings.add(
                        "states no sign of the geocenter, which is taken as the centre of mass seen from the centre of figure; state it with --input-sign");
            }
            return raw.scaled(sign.orElse(GeocenterSign.CM_FROM_CF).factor(), 0);
        }
        TimeSeries scaled = raw.scaled(
                raw.quantity().coefficient().map(this::factorToStandard).orElse(1.0), 0);
        if (!scaled.dependsOnTideSystem()) {
            if (raw.quantity().convertsTo(SeriesQuantity.C20)) {
                contents.notes.add(
                        raw.quantity() + " is so small that it is taken as a change, which has no tide system");
            }
            return scaled;
        }
        Normalisation.faultOf(scaled.as(SeriesQuantity.C20).median()).ifPresent(fault -> {
            throw new InputException(file, "from its " + raw.quantity() + ", " + fault);
        });
        if (contents.scale.isEmpty()) {
            contents.notes.add("GM and radius are not stated, so the values are not rescaled");
        }
        return new TimeSeries(
                raw.quantity(),
                TideSystems.settle(scaled, settings.tideSystem(), contents),
                raw.atmosphereAndOcean(),
                scaled.values());
    }

    private double factorToStandard(Coefficient coefficient) {
        double factor = contents.scale
                .map(own -> own.scaleTo(Conventions.STANDARD, coefficient.degree()))
                .orElse(1.0);
        // A constant given in kilometres differs from the standard one in its last bit.
        if (Math.abs(factor - 1) < 1e-14) {
            return 1;
        }
        contents.notes.add("rescaled from its own GM and radius to 3.986004415e14 m^3/s^2 and 6378136.3 m");
        return factor;
    }

    public Path file() {
        return file;
    }

    /** The kind of file, in words. */
    public String format() {
        return contents.format;
    }

    /** Each series in the form that the file gives it in. */
    public List<TimeSeries> series() {
        return List.copyOf(series);
    }

    /** The quantity, converted from whichever form the file has; C̄20 and J2 in the file's tide system. */
    public Optional<TimeSeries> find(SeriesQuantity quantity) {
        return series.stream()
                .filter(each -> each.quantity().convertsTo(quantity))
                .findFirst()
                .map(each -> each.as(quantity));
    }

    /** Empty if the file has neither C̄20 nor J2. An error if it has, in a tide system that cannot be told. */
    public Optional<TimeSeries> c20(TideSystem wanted) {
        return find(SeriesQuantity.C20).map(each -> {
            if (each.dependsOnTideSystem() && each.tideSystem() == TideSystem.UNKNOWN && wanted != TideSystem.UNKNOWN) {
                throw new InputException(
                        file,
                        "its tide system is unknown, so it cannot be converted to " + wanted.keyword()
                                + "; state it with --input-tide-system");
            }
            return each.inTideSystem(wanted);
        });
    }

    /** X, Y and Z in mm; empty unless the file has all three. */
    public List<TimeSeries> geocenter() {
        List<TimeSeries> axes = SeriesQuantity.GEOCENTER.stream()
                .flatMap(axis -> find(axis).stream())
                .toList();
        return axes.size() == SeriesQuantity.GEOCENTER.size() ? axes : List.of();
    }

    /** How many rows have an empty cell or NaN for the quantity. */
    public int missing(SeriesQuantity quantity) {
        return series.stream()
                .map(TimeSeries::quantity)
                .filter(quantity::convertsTo)
                .mapToInt(own -> contents.missing.getOrDefault(own, 0))
                .sum();
    }

    /** How the file was read. */
    public List<String> notes() {
        return contents.notes.stream().distinct().toList();
    }

    /** What had to be assumed, and what looks wrong. Each reads on from the file's name. */
    public List<String> warnings() {
        return contents.warnings.stream().distinct().toList();
    }
}
