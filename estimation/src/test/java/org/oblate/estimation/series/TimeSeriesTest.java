package org.oblate.estimation.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;

class TimeSeriesTest {
    private static TimeSeries single(String quantity, double value) {
        return new TimeSeries(
                new SeriesQuantity(quantity),
                TideSystem.ZERO_TIDE,
                AtmosphereAndOcean.UNKNOWN,
                List.of(DatedValue.at(MadeSeries.START, value, 1e-11)));
    }

    @ParameterizedTest
    @CsvSource({
        "c20,-4.841695e-4,j2,1.082635915e-3",
        "j3,-2.5e-6,c30,9.449111825e-7",
        "s11,1e-10,y_mm,1.104725613",
        "x_mm,1,c11,9.052021501e-11",
        "c10,-1e-10,z_mm,-1.104725613"
    })
    void formsConvert(String from, double value, String to, double expected) {
        DatedValue converted =
                single(from, value).as(new SeriesQuantity(to)).values().get(0);
        assertThat(converted.value()).isCloseTo(expected, withinPercentage(1e-6));
        assertThat(converted.sigma()).isCloseTo(1e-11 * Math.abs(expected / value), withinPercentage(1e-6));
        assertThatThrownBy(() -> single(from, value).as(new SeriesQuantity("c21")))
                .isInstanceOf(InputException.class);
    }

    @Test
    void thePermanentTideMovesWholeValuesAndNotChanges() {
        assertThat(single("c20", -4.841695e-4)
                        .inTideSystem(TideSystem.TIDE_FREE)
                        .mean())
                .isCloseTo(-4.841695e-4 + 4.2007e-9, within(1e-13));
        assertThat(single("j2", 1.0826359e-3).inTideSystem(TideSystem.TIDE_FREE).mean())
                .isCloseTo(1.0826359e-3 - 9.393e-9, within(1e-12));
        assertThat(single("c20", 2e-10).inTideSystem(TideSystem.TIDE_FREE).mean())
                .isEqualTo(2e-10);
    }

    /** Against the filters' transfer functions, at a period of 100 days. */
    @Test
    void smoothersDampAWaveAsTheyShould() {
        TimeSeries wave = MadeSeries.at(MadeSeries.every(1, 401), day -> Math.cos(2 * Math.PI * day / 100));
        double sigma = 30 / Math.sqrt(8 * Math.log(2));
        assertThat(Smoother.GAUSSIAN.apply(wave, 30).numbers()[200])
                .isCloseTo(Math.exp(-2 * Math.pow(Math.PI * sigma / 100, 2)), within(1e-5));
        assertThat(Smoother.BOXCAR.apply(wave, 31).numbers()[200])
                .isCloseTo(Math.sin(Math.PI * 0.31) / (31 * Math.sin(Math.PI / 100)), within(1e-12));
    }

    @Test
    void daysAreAveragedOverEachMonthThatTheyCover() {
        TimeSeries months = MadeSeries.monthly(12, i -> i * i);
        TimeSeries days = MadeSeries.at(
                Arrays.stream(MadeSeries.every(1, 190)).map(day -> day + 0.5).toArray(),
                day -> 7 + Math.pow(MadeSeries.START.plusDays((long) day).getMonthValue() - 1, 2));
        Agreement agreement = Agreement.between(days, months);
        assertThat(agreement.pairs()).isEqualTo(6);
        assertThat(agreement.meanDifference()).isCloseTo(7, within(1e-12));
        assertThat(agreement.scatterOfDifference()).isCloseTo(0, within(1e-12));
        assertThat(Agreement.between(months, days).meanDifference()).isCloseTo(-7, within(1e-12));
    }

    @Test
    void correlationIsPearsons() {
        double[] other = {1, 3, 2, 4};
        assertThat(Agreement.between(MadeSeries.monthly(4, i -> i), MadeSeries.monthly(4, i -> other[i]))
                        .correlation())
                .isCloseTo(0.8, within(1e-12));
        assertThat(Agreement.between(MadeSeries.monthly(2, i -> i), MadeSeries.monthly(4, i -> other[i]))
                        .correlation())
                .isNaN();
    }
}
