package org.oblate.estimation.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    @Property(seed = "1", tries = 30)
    void fourierIsTheDirectTransform(@ForAll long seed, @ForAll @IntRange(min = 6, max = 70) int n) {
        Random random = new Random(seed);
        TimeSeries series = MadeSeries.at(MadeSeries.every(7, n), day -> random.nextGaussian());
        double[] y = series.numbers();
        List<Spectrum.Bin> bins = Spectrum.fourier(series).bins();
        double real = IntStream.range(0, n)
                .mapToDouble(i -> y[i] * Math.cos(4 * Math.PI * i / n))
                .sum();
        double imaginary = IntStream.range(0, n)
                .mapToDouble(i -> y[i] * Math.sin(4 * Math.PI * i / n))
                .sum();
        assertThat(bins.get(1).amplitude()).isCloseTo(2 * Math.hypot(real, imaginary) / n, within(1e-12));
        assertThat(bins.get(1).periodDays()).isCloseTo(3.5 * n, within(1e-9));
        assertThat(bins.stream().mapToDouble(Spectrum.Bin::share).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void monthsWithAGapKeepTheirAnnualBin() {
        TimeSeries whole = MadeSeries.monthly(120, i -> 3 * Math.cos(Math.PI * i / 6));
        List<DatedValue> values = new ArrayList<>(whole.values());
        values.subList(50, 52).clear();
        Spectrum spectrum = Spectrum.fourier(whole.with(values));
        assertThat(spectrum.filled()).isEqualTo(2);
        assertThat(spectrum.peaks(1).get(0).periodDays()).isCloseTo(365.25, within(0.2));
        assertThat(spectrum.peaks(1).get(0).amplitude()).isCloseTo(3, within(0.03));
        values.subList(5, 100).clear();
        assertThat(Spectrum.fourier(whole.with(values)).bins()).isEmpty();
    }

    /** The shares are from SciPy 1.17's lombscargle, normalised and with a floating mean. */
    @Test
    void lombScargleAgreesWithSciPy() {
        PrimitiveIterator.OfDouble y = DoubleStream.of(1.2, -0.7, 0.3, 2.1, -1.5, 0.4, 0.9, -2.2, 1.1, 0.6)
                .iterator();
        List<Spectrum.Bin> bins = Spectrum.lombScargle(
                        MadeSeries.at(new double[] {0, 9, 21, 30, 44, 50, 61, 83, 90, 101}, day -> y.nextDouble()))
                .bins();
        assertThat(IntStream.of(0, 7, 20).mapToDouble(k -> bins.get(k).share()).toArray())
                .containsExactly(new double[] {0.06416804, 0.06540416, 0.17871352}, within(1e-8));
        assertThat(bins.get(7).periodDays()).isCloseTo(560.0 / 12, within(1e-9));
    }

    @Property(seed = "2", tries = 20)
    void lombScargleFindsAWaveInUnevenTimes(@ForAll long seed, @ForAll @IntRange(min = 40, max = 300) int period) {
        TimeSeries series = MadeSeries.at(
                MadeSeries.uneven(10, 300, new Random(seed)), day -> 5 + 2 * Math.sin(2 * Math.PI * day / period));
        Spectrum.Bin peak = Spectrum.lombScargle(series).peaks(1).get(0);
        assertThat(peak.periodDays()).isCloseTo(period, withinPercentage(1.5));
        assertThat(peak.amplitude()).isCloseTo(2, within(0.2));
    }
}
