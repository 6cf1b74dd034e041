package org.oblate.estimation.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.oblate.core.numerics.Rows;

/**
 * Noise whose correlation decays exponentially with the time between two values (AR(1), for any spacing), as the
 * residuals of a fit show it. A fit absorbs part of the noise, so its residuals are smaller and less correlated than the
 * noise. Both are undone here: with R the correlation matrix and M = I − QQᵀ, the residuals' covariance is σ² M R M.
 */
final class SerialNoise {
    private static final int BISECTIONS = 30;

    /** A longer memory than this share of the span cannot be told from the offset and trend. */
    private static final double LONGEST_MEMORY = 0.25;

    /** Between values one usual step apart. */
    final double correlation;

    private final double[][] columns;
    private final double[] steps;
    private final double[][] projected;
    private final double variance;
    private final double whiteVariance;

    /** The rows are those of Q; the residuals are weighted like them. */
    SerialNoise(TimeSeries series, double[][] rows, double[] residuals) {
        int n = rows.length;
        int terms = rows[0].length;
        double[] days = series.mjds();
        double step = series.stepDays();
        this.steps = IntStream.range(1, n)
                .mapToDouble(i -> step > 0 ? (days[i] - days[i - 1]) / step : 1)
                .toArray();
        this.columns = IntStream.range(0, terms)
                .mapToObj(k -> Arrays.stream(rows).mapToDouble(row -> row[k]).toArray())
                .toArray(double[][]::new);
        double squares = Rows.dot(residuals, residuals);
        // With under three degrees of freedom, the residuals say next to nothing of their correlation.
        this.correlation =
                n - terms < 3 || squares == 0 ? 0 : matching(Rows.dot(residuals, neighbours(residuals)) / squares);
        this.projected = products(columns, correlated(decays(correlation)));
        this.variance = n > terms ? squares / (n - trace(projected)) : Double.NaN;
        this.whiteVariance = n > terms ? squares / (n - terms) : Double.NaN;
    }

    /** The sigma of a function of the terms, from its gradient in the basis Q. */
    double sigma(double[] gradient) {
        double sum = 0;
        for (int k = 0; k < gradient.length; k++) {
            sum += gradient[k] * Rows.dot(projected[k], gradient);
        }
        return Math.sqrt(variance * sum);
    }

    /** The same if the noise were uncorrelated. */
    double whiteSigma(double[] gradient) {
        return Math.sqrt(whiteVariance * Rows.dot(gradient, gradient));
    }

    /** The correlation of the noise at which neighbouring residuals are expected to correlate as observed. */
    private double matching(double observed) {
        double low = 0;
        double high = Math.exp(-1 / (LONGEST_MEMORY * Arrays.stream(steps).sum()));
        double[][] lagged = Arrays.stream(columns).map(SerialNoise::neighbours).toArray(double[][]::new);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (expected(middle, lagged) < observed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** tr(N M R M) / tr(M R M), where N averages a value's two neighbours and {@code lagged} is N Q. */
    private double expected(double trial, double[][] lagged) {
        double[] decays = decays(trial);
        double[][] correlated = correlated(decays);
        double[][] qrq = products(columns, correlated);
        double[][] qnq = products(columns, lagged);
        double sum = Arrays.stream(decays).sum();
        for (int k = 0; k < columns.length; k++) {
            sum += Rows.dot(qnq[k], qrq[k]) - 2 * Rows.dot(lagged[k], correlated[k]);
        }
        return sum / (steps.length + 1 - trace(qrq));
    }

    private double[] decays(double perStep) {
        return Arrays.stream(steps)
                .map(step -> perStep == 0 ? 0 : Math.pow(perStep, step))
                .toArray();
    }

    /** The columns of R Q, each by one pass forward and one back. */
    private double[][] correlated(double[] decays) {
        return Arrays.stream(columns)
                .map(column -> {
                    double[] product = column.clone();
                    for (int i = 1; i < column.length; i++) {
                        product[i] += decays[i - 1] * product[i - 1];
                    }
                    double later = 0;
                    for (int i = column.length - 2; i >= 0; i--) {
                        later = decays[i] * (later + column[i + 1]);
                        product[i] += later;
                    }
                    return product;
                })
                .toArray(double[][]::new);
    }

    private static double[] neighbours(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> ((i > 0 ? x[i - 1] : 0) + (i + 1 < x.length ? x[i + 1] : 0)) / 2)
                .toArray();
    }

    private static double[][] products(double[][] left, double[][] right) {
        return Arrays.stream(left)
                .map(a -> Arrays.stream(right).mapToDouble(b -> Rows.dot(a, b)).toArray())
                .toArray(double[][]::new);
    }

    private static double trace(double[][] matrix) {
        return IntStream.range(0, matrix.length).mapToDouble(k -> matrix[k][k]).sum();
    }
}
