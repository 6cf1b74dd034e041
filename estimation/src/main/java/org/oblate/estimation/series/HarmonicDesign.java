package org.oblate.estimation.series;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.numerics.Rows;

/** The factored least-squares problem of an offset, a trend if any, and a cosine and a sine for each cycle, in that order. */
final class HarmonicDesign {
    final boolean trend;
    final List<Cycle> cycles;

    /** The year at which the trend is zero. */
    final double meanYear;

    private final double[] rootWeights;
    private final double[][] weightedRows;
    private final Cholesky factor;

    private HarmonicDesign(List<LocalDateTime> times, double[] rootWeights, boolean trend, List<Cycle> cycles)
            throws NotPositiveDefiniteException {
        this.trend = trend;
        this.cycles = List.copyOf(cycles);
        this.meanYear = times.stream().mapToDouble(Epochs::year).average().orElseThrow();
        this.rootWeights = rootWeights;
        this.weightedRows = times.stream().map(this::row).toArray(double[][]::new);
        for (int i = 0; i < rootWeights.length; i++) {
            Rows.scale(weightedRows[i], rootWeights[i]);
        }
        Kernels kernels = Kernels.ejml();
        double[] flat =
                Arrays.stream(weightedRows).flatMapToDouble(Arrays::stream).toArray();
        this.factor = new Cholesky(kernels.innerProduct(flat, terms()), kernels);
    }

    /** Empty if the times cannot tell the terms apart at all. */
    static Optional<HarmonicDesign> over(
            List<LocalDateTime> times, double[] rootWeights, boolean trend, List<Cycle> cycles) {
        try {
            return Optional.of(new HarmonicDesign(times, rootWeights, trend, cycles));
        } catch (NotPositiveDefiniteException e) {
            return Optional.empty();
        }
    }

    int terms() {
        return cosineIndex(cycles.size());
    }

    int cosineIndex(int cycle) {
        return (trend ? 2 : 1) + 2 * cycle;
    }

    double[] row(LocalDateTime time) {
        double[] row = new double[terms()];
        row[0] = 1;
        if (trend) {
            row[1] = Epochs.year(time) - meanYear;
        }
        for (int k = 0; k < cycles.size(); k++) {
            double angle = cycles.get(k).angle(time);
            row[cosineIndex(k)] = Math.cos(angle);
            row[cosineIndex(k) + 1] = Math.sin(angle);
        }
        return row;
    }

    double[] solve(IntToDoubleFunction values) {
        double[] rightSide = new double[terms()];
        for (int i = 0; i < weightedRows.length; i++) {
            Rows.add(rightSide, rootWeights[i] * values.applyAsDouble(i), weightedRows[i]);
        }
        return factor.solve(rightSide);
    }

    /** The RMS of the part of a term that the terms before it cannot mimic. */
    double distinctPart(int term) {
        return factor.lower(term, term) / factor.lower(0, 0);
    }

    /** The rows of Q = A L⁻ᵀ, whose columns are orthonormal and span the weighted design A. */
    double[][] orthonormalRows() {
        return Arrays.stream(weightedRows).map(factor::solveLower).toArray(double[][]::new);
    }

    /** Takes the gradient of a function of the terms to the basis of {@link #orthonormalRows}. */
    double[] inOrthonormalBasis(double[] gradient) {
        return factor.solveLower(gradient);
    }
}
