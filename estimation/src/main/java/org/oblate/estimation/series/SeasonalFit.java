package org.oblate.estimation.series;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.numerics.Rows;

/**
 * Least squares of an offset, optionally a trend, and A cos(2πt − φ), for many series over the same times. The time t is
 * in years from 1 January.
 */
public final class SeasonalFit {
    private final double[][] design;
    private final Cholesky factor;

    /** The fitted terms of one series; the trend is per year, and zero if it was not fitted. */
    public record Terms(double offset, double cosine, double sine, double trend) {
        public double amplitude() {
            return Math.hypot(cosine, sine);
        }

        /** Days after 1 January at which the annual term is largest. */
        public double peakDay() {
            return (Math.atan2(sine, cosine) / (2 * Math.PI) + 1) % 1 * 365.25;
        }
    }

    private SeasonalFit(double[][] design, Cholesky factor) {
        this.design = design;
        this.factor = factor;
    }

    /** Empty if the times cannot tell the terms apart: too few, or under eight months from first to last. */
    public static Optional<SeasonalFit> over(List<LocalDateTime> times, boolean trend) {
        double[] years = times.stream()
                .mapToDouble(time -> time.getYear()
                        + (time.getDayOfYear() - 1 + time.toLocalTime().toSecondOfDay() / 86_400.0)
                                / time.toLocalDate().lengthOfYear())
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(years).summaryStatistics();
        int terms = trend ? 4 : 3;
        if (years.length <= terms || range.getMax() - range.getMin() < 8.0 / 12) {
            return Optional.empty();
        }
        double[][] design = Arrays.stream(years)
                .mapToObj(t -> Arrays.copyOf(
                        new double[] {1, Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t), t - range.getAverage()},
                        terms))
                .toArray(double[][]::new);
        try {
            Kernels kernels = Kernels.ejml();
            return Optional.of(new SeasonalFit(
                    design,
                    new Cholesky(
                            kernels.innerProduct(
                                    Arrays.stream(design)
                                            .flatMapToDouble(Arrays::stream)
                                            .toArray(),
                                    terms),
                            kernels)));
        } catch (NotPositiveDefiniteException e) {
            return Optional.empty();
        }
    }

    public boolean hasTrend() {
        return design[0].length == 4;
    }

    /** Fits the series whose value at each time's index is given. */
    public Terms of(IntToDoubleFunction values) {
        double[] rightSide = new double[design[0].length];
        for (int i = 0; i < design.length; i++) {
            Rows.add(rightSide, values.applyAsDouble(i), design[i]);
        }
        double[] x = Arrays.copyOf(factor.solve(rightSide), 4);
        return new Terms(x[0], x[1], x[2], x[3]);
    }
}
