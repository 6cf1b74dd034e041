package org.oblate.estimation.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.oblate.core.numerics.Rows;

/**
 * An amplitude spectrum without a taper, from one cycle over the span up to half the usual rate of sampling.
 *
 * @param bins by rising frequency; none where the series cannot give this spectrum
 * @param filled how many values had to be interpolated across gaps
 */
public record Spectrum(List<Bin> bins, int filled) {
    private static final Spectrum NONE = new Spectrum(List.of(), 0);
    private static final int LEAST_VALUES = 6;
    private static final int OVERSAMPLING = 5;
    private static final int MOST_FREQUENCIES = 50_000;

    /**
     * One frequency.
     *
     * @param amplitude of the sinusoid, in the unit of the series
     * @param share of the series' variance that it explains
     */
    public record Bin(double cyclesPerYear, double amplitude, double share) {
        public double periodDays() {
            return Epochs.DAYS_PER_YEAR / cyclesPerYear;
        }
    }

    public Spectrum {
        bins = List.copyOf(bins);
    }

    /** The highest local maxima, highest first. */
    public List<Bin> peaks(int count) {
        return IntStream.range(0, bins.size())
                .filter(k -> (k == 0 || bins.get(k).amplitude > bins.get(k - 1).amplitude)
                        && (k + 1 == bins.size() || bins.get(k).amplitude >= bins.get(k + 1).amplitude))
                .mapToObj(bins::get)
                .sorted(Comparator.comparingDouble(Bin::amplitude).reversed())
                .limit(count)
                .toList();
    }

    private static boolean hasNone(TimeSeries series) {
        return series.size() < LEAST_VALUES || series.stepDays() == 0 || series.scatter() == 0;
    }

    /** By FFT, after linear interpolation to even steps. Empty if over half of those steps would lie in gaps. */
    public static Spectrum fourier(TimeSeries series) {
        double step = series.stepDays();
        if (hasNone(series) || series.coveredDays() / step > 2.0 * series.size()) {
            return NONE;
        }
        double[] days = series.mjds();
        double[] values = series.scaled(1, -series.mean()).numbers();
        // Months differ in length, so their median would not give one step a month; the mean of the ordinary steps
        // does.
        double ordinary = IntStream.range(1, days.length)
                .mapToDouble(i -> days[i] - days[i - 1])
                .filter(each -> Math.abs(each - step) < step / 4)
                .average()
                .orElse(step);
        double span = days[days.length - 1] - days[0];
        int n = (int) Math.round(span / ordinary) + 1;
        double even = span / (n - 1);
        double[] data = new double[2 * n];
        int filled = 0;
        int before = 0;
        for (int i = 0; i < n; i++) {
            double day = days[0] + i * even;
            while (before + 2 < days.length && days[before + 1] <= day) {
                before++;
            }
            double gap = days[before + 1] - days[before];
            double part = gap == 0 ? 0 : (day - days[before]) / gap;
            data[i] = values[before] + part * (values[before + 1] - values[before]);
            filled += Math.min(part, 1 - part) * gap > 0.6 * even ? 1 : 0;
        }
        double variance =
                Rows.dot(data, data) / n - Math.pow(Arrays.stream(data).sum() / n, 2);
        new DoubleFFT_1D(n).realForwardFull(data);
        List<Bin> bins = new ArrayList<>();
        for (int k = 1; 2 * k <= n; k++) {
            int mirrors = 2 * k == n ? 1 : 2;
            double amplitude = mirrors * Math.hypot(data[2 * k], data[2 * k + 1]) / n;
            bins.add(new Bin(
                    k * Epochs.DAYS_PER_YEAR / (n * even), amplitude, amplitude * amplitude / mirrors / variance));
        }
        return new Spectrum(bins, filled);
    }

    /**
     * Lomb-Scargle with a floating mean: at each frequency, an offset and a sinusoid are fitted at the actual times. The
     * amplitude is √2 times the RMS of what the sinusoid explains, which stays finite where sampling hides one phase.
     */
    public static Spectrum lombScargle(TimeSeries series) {
        if (hasNone(series)) {
            return NONE;
        }
        double[] days = series.mjds();
        double[] values = series.scaled(1, -series.mean()).numbers();
        int n = values.length;
        double spacing = 1 / (OVERSAMPLING * series.coveredDays());
        int count = (int) Math.min(MOST_FREQUENCIES, Math.ceil(0.5 / series.stepDays() / spacing - 1e-9));
        double[] turnCos = Arrays.stream(days)
                .map(day -> Math.cos(2 * Math.PI * spacing * (day - days[0])))
                .toArray();
        double[] turnSin = Arrays.stream(days)
                .map(day -> Math.sin(2 * Math.PI * spacing * (day - days[0])))
                .toArray();
        double[] cos = turnCos.clone();
        double[] sin = turnSin.clone();
        double variance = Rows.dot(values, values) / n;
        List<Bin> bins = new ArrayList<>();
        for (int k = 1; k < count; k++) {
            if (k >= OVERSAMPLING) {
                double explained = explainedVariance(values, cos, sin);
                bins.add(new Bin(k * spacing * Epochs.DAYS_PER_YEAR, Math.sqrt(2 * explained), explained / variance));
            }
            // Turning each phase on to the next frequency saves a sine and a cosine.
            for (int i = 0; i < n; i++) {
                double next = cos[i] * turnCos[i] - sin[i] * turnSin[i];
                sin[i] = sin[i] * turnCos[i] + cos[i] * turnSin[i];
                cos[i] = next;
            }
        }
        return new Spectrum(bins, 0);
    }

    /** The values have zero mean. */
    private static double explainedVariance(double[] values, double[] cos, double[] sin) {
        int n = values.length;
        double meanCos = 0;
        double meanSin = 0;
        for (int i = 0; i < n; i++) {
            meanCos += cos[i];
            meanSin += sin[i];
        }
        meanCos /= n;
        meanSin /= n;
        double cosSquared = Rows.dot(cos, cos) / n;
        double cc = cosSquared - meanCos * meanCos;
        double ss = 1 - cosSquared - meanSin * meanSin;
        double cs = Rows.dot(cos, sin) / n - meanCos * meanSin;
        double yc = Rows.dot(values, cos) / n;
        double ys = Rows.dot(values, sin) / n;
        double determinant = cc * ss - cs * cs;
        return determinant > 1e-10 ? Math.max(0, (ss * yc * yc + cc * ys * ys - 2 * cs * yc * ys) / determinant) : 0;
    }
}
