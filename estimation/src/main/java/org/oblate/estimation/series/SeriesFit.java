package org.oblate.estimation.series;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.oblate.core.numerics.Medians;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;

/**
 * Least squares of an offset, a trend and terms A cos(2πft − φ) to one series, with outliers screened on request. The
 * estimates are the ordinary ones. Their sigmas come from the residuals, and allow for their serial correlation.
 */
public final class SeriesFit {

    /** Residuals this small, relative to the values, are rounding error. */
    private static final double ROUNDING = 1e-13;

    private final TimeSeries used;
    private final List<DatedValue> outliers;
    private final Pass pass;
    private final SerialNoise noise;

    /**
     * A fitted number. Its sigmas are NaN if there is only one value.
     *
     * @param whiteSigma what the sigma would be if the residuals were uncorrelated
     */
    public record Estimate(double value, double sigma, double whiteSigma) {}

    /** A cos(2πft − φ), with φ in degrees from 0 to 360. Sigmas are linearised, and rough where A is under twice its own. */
    public record Wave(Cycle cycle, Estimate amplitude, Estimate phase) {}

    /** One solution, before or after screening. */
    private static final class Pass {
        final SupportedTerms terms;
        final HarmonicDesign design;
        final double[] solution;
        final double[] weightedResiduals;

        Pass(TimeSeries series, FitModel model) {
            terms = new SupportedTerms(series, model);
            design = terms.design();
            // C̄20 changes in its eighth digit, so the normal equations get only the changes.
            double level = series.median();
            double[] values = series.numbers();
            solution = design.solve(i -> values[i] - level);
            weightedResiduals = IntStream.range(0, values.length)
                    .mapToDouble(i -> terms.rootWeights[i]
                            * (values[i]
                                    - level
                                    - Rows.dot(
                                            solution,
                                            design.row(series.values().get(i).time()))))
                    .toArray();
            solution[0] += level;
        }
    }

    private SeriesFit(TimeSeries used, List<DatedValue> outliers, Pass pass) {
        this.used = used;
        this.outliers =
                outliers.stream().sorted(Comparator.comparing(DatedValue::time)).toList();
        this.pass = pass;
        this.noise = new SerialNoise(used, pass.design.orthonormalRows(), pass.weightedResiduals);
    }

    /** Terms that the times cannot determine are left out and listed in {@link #omissions}. */
    public static SeriesFit of(TimeSeries series, FitModel model) {
        InputException.require(series.size() > 0, "there are no values of " + series.quantity() + " to fit");
        List<DatedValue> outliers = new ArrayList<>();
        TimeSeries kept = series;
        while (true) {
            Pass pass = new Pass(kept, model);
            double[] misfits = misfits(kept, pass);
            // A gross error drags the fit away from good values, so only the worst go in each pass.
            double limit =
                    Math.max(model.outlierLimit(), Arrays.stream(misfits).max().orElseThrow() / 2);
            List<DatedValue> rest = new ArrayList<>();
            for (int i = 0; i < misfits.length; i++) {
                (misfits[i] > limit ? outliers : rest).add(kept.values().get(i));
            }
            if (rest.size() == kept.size()) {
                return new SeriesFit(kept, outliers, pass);
            }
            kept = kept.with(rest);
        }
    }

    /** Each residual's distance from their median, in robust standard deviations; zeros where those are unknown. */
    private static double[] misfits(TimeSeries series, Pass pass) {
        double[] residuals = pass.weightedResiduals;
        int freedom = residuals.length - pass.design.terms();
        double median = Medians.of(Arrays.stream(residuals));
        double[] distances =
                Arrays.stream(residuals).map(r -> Math.abs(r - median)).toArray();
        double[] values = series.numbers();
        double rounding = ROUNDING
                * Medians.of(IntStream.range(0, values.length)
                        .mapToDouble(i -> Math.abs(values[i]) * pass.terms.rootWeights[i]));
        double scale = Medians.TO_SIGMA
                * Medians.of(Arrays.stream(distances))
                * Math.sqrt((double) residuals.length / freedom);
        return Arrays.stream(distances)
                .map(d -> freedom >= 3 && scale > rounding ? d / scale : 0)
                .toArray();
    }

    /** The series without its outliers. */
    public TimeSeries used() {
        return used;
    }

    public List<DatedValue> outliers() {
        return outliers;
    }

    /** The terms of the model that were left out, each with its reason. */
    public List<String> omissions() {
        return List.copyOf(pass.terms.omissions);
    }

    /** The mean time of the used values, at which the offset holds. */
    public LocalDateTime epoch() {
        return Epochs.ofYear(pass.design.meanYear);
    }

    public Estimate offset() {
        return estimate(pass.solution[0], 0, 1);
    }

    /** Per year. */
    public Optional<Estimate> trend() {
        return pass.design.trend ? Optional.of(estimate(pass.solution[1], 1, 1)) : Optional.empty();
    }

    public List<Wave> waves() {
        return IntStream.range(0, pass.design.cycles.size())
                .mapToObj(this::waveAt)
                .toList();
    }

    public Optional<Wave> wave(Cycle cycle) {
        return waves().stream().filter(wave -> wave.cycle().equals(cycle)).findFirst();
    }

    private Wave waveAt(int k) {
        int index = pass.design.cosineIndex(k);
        double amplitude = Math.hypot(pass.solution[index], pass.solution[index + 1]);
        double phase = Math.atan2(pass.solution[index + 1], pass.solution[index]);
        Estimate across = estimate(0, index, -Math.sin(phase), Math.cos(phase));
        DoubleUnaryOperator degrees = sigma -> amplitude == 0 ? 180 : Math.min(180, Math.toDegrees(sigma / amplitude));
        return new Wave(
                pass.design.cycles.get(k),
                estimate(amplitude, index, Math.cos(phase), Math.sin(phase)),
                new Estimate(
                        (Math.toDegrees(phase) + 360) % 360,
                        degrees.applyAsDouble(across.sigma()),
                        degrees.applyAsDouble(across.whiteSigma())));
    }

    private Estimate estimate(double value, int firstTerm, double... partials) {
        double[] gradient = new double[pass.solution.length];
        System.arraycopy(partials, 0, gradient, firstTerm, partials.length);
        double[] turned = pass.design.inOrthonormalBasis(gradient);
        return new Estimate(value, noise.sigma(turned), noise.whiteSigma(turned));
    }

    /** The correlation of the noise between values one usual step apart. It is never taken below zero. */
    public double serialCorrelation() {
        return noise.correlation;
    }

    /** The fitted curve. */
    public double at(LocalDateTime time) {
        return Rows.dot(pass.solution, pass.design.row(time));
    }

    /** The used values less the fitted curve. */
    public TimeSeries residuals() {
        return used.withNumbers(i -> pass.weightedResiduals[i] / pass.terms.rootWeights[i]);
    }

    /** Unweighted. */
    public double residualRms() {
        double[] residuals = residuals().numbers();
        return Math.sqrt(Rows.dot(residuals, residuals) / residuals.length);
    }

    /** The used values less offset and trend. */
    public TimeSeries detrended() {
        int terms = pass.design.cosineIndex(0);
        return used.withNumbers(i -> {
            DatedValue value = used.values().get(i);
            return value.value() - Rows.dot(Arrays.copyOf(pass.solution, terms), pass.design.row(value.time()));
        });
    }
}
