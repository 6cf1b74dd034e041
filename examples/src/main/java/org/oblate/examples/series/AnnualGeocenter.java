package org.oblate.examples.series;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import org.oblate.estimation.series.Cycle;
import org.oblate.estimation.series.FitModel;
import org.oblate.estimation.series.SeriesFit;
import org.oblate.estimation.series.TimeSeries;
import org.oblate.estimation.series.files.SeriesFile;

/** The annual term of each axis of a geocenter series. */
public final class AnnualGeocenter {
    private AnnualGeocenter() {}

    /** Arguments: a series, and the first and last day to fit. */
    public static void main(String[] args) {
        SeriesFile file = SeriesFile.read(Path.of(args[0]));
        file.warnings().forEach(System.err::println);
        for (TimeSeries axis : file.geocenter()) {
            SeriesFit fit =
                    SeriesFit.of(axis.between(LocalDate.parse(args[1]), LocalDate.parse(args[2])), FitModel.STANDARD);
            SeriesFit.Wave annual = fit.wave(Cycle.ANNUAL).orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "%s %.2f +- %.2f%n",
                    axis.quantity(),
                    annual.amplitude().value(),
                    annual.amplitude().sigma());
        }
    }
}
