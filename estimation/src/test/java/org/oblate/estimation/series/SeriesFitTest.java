package org.oblate.estimation.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesFitTest {
    private static final double KEEP_ALL = Double.POSITIVE_INFINITY;

    private static FitModel with(Cycle... cycles) {
        return new FitModel(FitModel.Trend.AUTO, List.of(cycles), false, KEEP_ALL);
    }

    @Property(seed = "1", tries = 30)
    void termsComeBackFromUnevenTimes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 359) int phase) {
        TimeSeries series = MadeSeries.at(MadeSeries.uneven(10, 200, new Random(seed)), day -> {
            LocalDate date = LocalDate.of(2000, 1, 1).plusDays((long) day);
            double year = date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
            return -4.84e-4
                    + 1e-10
                            * (0.3 * (year - 2000)
                                    + 2 * Math.cos(2 * Math.PI * year - Math.toRadians(phase))
                                    + 0.5 * Math.cos(4 * Math.PI * year - 1)
                                    + 0.7 * Math.cos(2 * Math.PI * day / 161 - 2));
        });
        SeriesFit fit = SeriesFit.of(series, with(Cycle.ANNUAL, Cycle.SEMIANNUAL, Cycle.ofDays(161)));
        assertThat(fit.trend().orElseThrow().value()).isCloseTo(0.3e-10, within(1e-17));
        assertThat(fit.offset().value())
                .isCloseTo(-4.84e-4 + 0.3e-10 * (Epochs.year(fit.epoch()) - 2000), within(1e-17));
        assertThat(fit.waves().stream()
                        .mapToDouble(wave -> wave.amplitude().value())
                        .toArray())
                .containsExactly(new double[] {2e-10, 0.5e-10, 0.7e-10}, within(1e-17));
        assertThat(fit.waves().stream()
                        .mapToDouble(wave -> wave.phase().value())
                        .toArray())
                .containsExactly(new double[] {phase, Math.toDegrees(1), Math.toDegrees(2)}, within(1e-4));
    }

    /** The RMS of error over sigma in 400 series of pure noise; the bounds given are for sigmas that ignore correlation. */
    @ParameterizedTest
    @CsvSource({"0,192,0.85,1.1", "0.5,192,1.5,1.9", "0.8,192,2.7,3.5", "0.5,48,1.5,2.1"})
    void sigmasMatchTheErrors(double correlation, int months, double leastWhite, double mostWhite) {
        Random random = new Random(2);
        double[] squares = new double[3];
        int trials = 400;
        SeriesFit clean = SeriesFit.of(
                MadeSeries.monthly(months, i -> 20 * Math.cos(2 * Math.PI * (i + 0.5) / 12 - 1)), FitModel.STANDARD);
        for (int trial = 0; trial < trials; trial++) {
            double[] noise = DoubleStream.iterate(
                            random.nextGaussian(),
                            last -> correlation * last
                                    + Math.sqrt(1 - correlation * correlation) * random.nextGaussian())
                    .limit(months)
                    .toArray();
            SeriesFit fit = SeriesFit.of(
                    MadeSeries.monthly(months, i -> noise[i] + 20 * Math.cos(2 * Math.PI * (i + 0.5) / 12 - 1)),
                    FitModel.STANDARD);
            SeriesFit.Estimate trend = fit.trend().orElseThrow();
            SeriesFit.Estimate phase = fit.waves().get(0).phase();
            double error = trend.value() - clean.trend().orElseThrow().value();
            squares[0] += Math.pow(error / trend.sigma(), 2);
            squares[1] += Math.pow((phase.value() - clean.waves().get(0).phase().value()) / phase.sigma(), 2);
            squares[2] += Math.pow(error / trend.whiteSigma(), 2);
        }
        double[] z = Arrays.stream(squares).map(sum -> Math.sqrt(sum / trials)).toArray();
        System.out.printf(
                Locale.ROOT,
                "correlation %.1f, %d months: z of trend %.2f, of phase %.2f, of trend if white %.2f%n",
                correlation,
                months,
                z[0],
                z[1],
                z[2]);
        // A short series tells its own correlation poorly, which widens the spread of error over sigma.
        assertThat(z[0]).isBetween(0.85, months < 100 ? 1.3 : 1.2);
        assertThat(z[1]).isBetween(0.85, 1.2);
        assertThat(z[2]).isBetween(leastWhite, mostWhite);
    }

    /** Against the whole correlation matrix, for the mean of unevenly spaced values. */
    @Test
    void theSigmaOfAMeanFollowsFromTheCorrelationMatrix() {
        double[] days = MadeSeries.uneven(5, 60, new Random(3));
        Random random = new Random(4);
        TimeSeries series = MadeSeries.at(days, day -> Math.sin(day / 9) + 0.5 * random.nextGaussian());
        SeriesFit fit = SeriesFit.of(series, with());
        double sum = Arrays.stream(days)
                .flatMap(a -> Arrays.stream(days)
                        .map(b -> Math.pow(fit.serialCorrelation(), Math.abs(a - b) / series.stepDays())))
                .sum();
        double variance = 59 * Math.pow(series.scatter(), 2) / (60 - sum / 60);
        assertThat(fit.serialCorrelation()).isGreaterThan(0.3);
        assertThat(fit.offset().sigma()).isCloseTo(Math.sqrt(variance * sum) / 60, within(1e-12));
        assertThat(fit.offset().whiteSigma()).isCloseTo(series.scatter() / Math.sqrt(60), within(1e-12));
    }

    @Test
    void shortSeriesLoseTheirTermsAndSayWhy() {
        assertThat(SeriesFit.of(MadeSeries.monthly(24, Math::sin), FitModel.STANDARD)
                        .omissions())
                .isEmpty();
        TimeSeries shorter = MadeSeries.monthly(23, Math::sin);
        assertThat(SeriesFit.of(shorter, FitModel.STANDARD).omissions())
                .containsExactly("no trend: under two years of data");
        assertThat(SeriesFit.of(shorter, new FitModel(FitModel.Trend.ALWAYS, List.of(), false, KEEP_ALL))
                        .trend())
                .isPresent();
        assertThat(SeriesFit.of(MadeSeries.at(MadeSeries.every(7, 25), Math::sin), FitModel.STANDARD)
                        .waves())
                .isEmpty();
        assertThat(SeriesFit.of(MadeSeries.monthly(1, i -> 3), FitModel.STANDARD)
                        .offset())
                .isEqualTo(new SeriesFit.Estimate(3, Double.NaN, Double.NaN));
    }

    @Test
    void yearlyValuesGiveNoAnnualTerm() {
        SeriesFit fit = SeriesFit.of(MadeSeries.at(MadeSeries.every(365.25, 20), Math::sin), with(Cycle.ANNUAL));
        assertThat(fit.omissions()).singleElement().asString().contains("annual", "cannot tell");
    }

    @Test
    void weightsAreInverseSquaresOfTheSigmas() {
        FitModel weighted = new FitModel(FitModel.Trend.NEVER, List.of(), true, KEEP_ALL);
        DatedValue first = DatedValue.at(MadeSeries.START, 0, 1);
        LocalDateTime later = MadeSeries.START.plusDays(1);
        assertThat(SeriesFit.of(MadeSeries.of(List.of(first, DatedValue.at(later, 10, 2))), weighted)
                        .offset()
                        .value())
                .isCloseTo(2, within(1e-12));
        assertThatThrownBy(() ->
                        SeriesFit.of(MadeSeries.of(List.of(first, DatedValue.at(later, 10, Double.NaN))), weighted))
                .hasMessageContaining("2000-01-02 has no sigma");
    }

    @Property(seed = "5", tries = 30)
    void screeningTakesTheOutliersAndNothingElse(@ForAll long seed, @ForAll @IntRange(max = 118) int bad) {
        Random random = new Random(seed);
        TimeSeries series = MadeSeries.monthly(
                120, i -> 9 * Math.cos(Math.PI * i / 6) + random.nextDouble() + (i == bad ? 1e6 : i == 119 ? -5 : 0));
        SeriesFit fit = SeriesFit.of(series, new FitModel(FitModel.Trend.AUTO, List.of(Cycle.ANNUAL), false, 4));
        assertThat(fit.outliers())
                .containsExactly(series.values().get(bad), series.values().get(119));
        assertThat(fit.waves().get(0).amplitude().value()).isCloseTo(9, within(0.2));
    }
}
