package org.oblate.orbit.kinematic;

import java.util.List;
import org.oblate.core.numerics.Rows;

/**
 * The Kalman gains of one segment. Run on any column of accelerations, the filter's innovations are that column
 * multiplied by the inverse Cholesky factor of the observations' covariance, at a cost linear in the epochs.
 */
final class SegmentFilter {
    /** The first two epochs only fix the unknown offset and rate; they yield no rows. */
    static final int START_EPOCHS = 2;

    /** The prior variance of the offset, relative to the noise: large enough to say nothing, small enough to subtract. */
    private static final double DIFFUSE = 1e7;

    final StateSpace space;
    final Segment segment;
    private final boolean[] used;

    /** By epoch from the segment's start: W, the inverse Cholesky factor of the innovation's covariance, by rows. */
    private final double[][] whitening;

    /** Likewise Kᵀ = W H P, three rows. */
    private final double[][][] gain;

    private double logDeterminant;

    SegmentFilter(StateSpace space, Segment segment, boolean[] used) {
        this.space = space;
        this.segment = segment;
        this.used = used;
        whitening = new double[segment.to() - segment.from()][];
        gain = new double[whitening.length][][];
        double[][] covariance = initialCovariance();
        for (int k = segment.from(); k < segment.to(); k++) {
            if (k > segment.from()) {
                predict(k - 1, covariance);
            }
            if (used[k]) {
                update(k, covariance);
            }
        }
    }

    private double[][] initialCovariance() {
        int first = segment.from();
        double step = space.arc.seconds[first + 1] - space.arc.seconds[first];
        double noise = 0;
        for (int c = 0; c < space.model.componentCount(); c++) {
            noise += space.model.variance(c)
                    * (space.model.group(c) == NoiseProcess.Group.FORCE ? Math.pow(step, 4) : 1);
        }
        for (double[] white : List.of(whiteCovariance(first), whiteCovariance(first + 1))) {
            noise += white[0] + white[4] + white[8];
        }
        double[][] covariance = new double[space.size][space.size];
        for (int i = 0; i < space.size; i++) {
            covariance[i][i] = i >= StateSpace.ORBIT_STATES
                    ? space.model.variance(space.componentOf(i))
                    : DIFFUSE * noise / (i < 3 ? 1 : step * step);
        }
        return covariance;
    }

    /** The lower triangle only. */
    private double[] whiteCovariance(int k) {
        double[] d = space.arc.noiseAxes[k];
        double radial = space.model.variance(0);
        double along = space.model.variance(1);
        double cross = space.model.variance(2);
        double[] covariance = new double[9];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[3 * i + j] =
                        radial * d[i] * d[j] + along * d[3 + i] * d[3 + j] + cross * d[6 + i] * d[6 + j];
            }
        }
        return covariance;
    }

    /** P ← T P Tᵀ + Q. */
    private void predict(int k, double[][] covariance) {
        space.prepare(k);
        for (double[] row : covariance) {
            space.advance(row);
        }
        SmallMatrices.transpose(covariance);
        for (double[] row : covariance) {
            space.advance(row);
        }
        for (int i = StateSpace.ORBIT_STATES; i < space.size; i++) {
            covariance[i][i] += space.freshVariance(i);
        }
    }

    /** P ← P − K Kᵀ, written to both triangles alike, since a long recursion would amplify any asymmetry. */
    private void update(int k, double[][] covariance) {
        int size = space.size;
        double[][] cross = {new double[size], new double[size], new double[size]};
        for (int i = 0; i < size; i++) {
            space.observe(k, covariance[i], cross, i);
        }
        double[][] predicted = {new double[3], new double[3], new double[3]};
        for (int j = 0; j < 3; j++) {
            space.observe(k, cross[j], predicted, j);
        }
        double[] root = whiteCovariance(k);
        for (int i = 0; i < 9; i++) {
            root[i] += predicted[i / 3][i % 3];
        }
        if (!SmallMatrices.factor(root, 3)) {
            throw new IllegalStateException("the noise filter lost its precision on " + space.arc.day);
        }
        double[] w = SmallMatrices.invertLower(root);
        double[] x = cross[0];
        double[] y = cross[1];
        double[] z = cross[2];
        for (int i = 0; i < size; i++) {
            double c = w[6] * x[i] + w[7] * y[i] + w[8] * z[i];
            double b = w[3] * x[i] + w[4] * y[i];
            double a = w[0] * x[i];
            x[i] = a;
            y[i] = b;
            z[i] = c;
            double[] row = covariance[i];
            for (int j = 0; j <= i; j++) {
                row[j] -= a * x[j] + b * y[j] + c * z[j];
                covariance[j][i] = row[j];
            }
        }
        whitening[k - segment.from()] = w;
        gain[k - segment.from()] = cross;
        if (k >= segment.from() + START_EPOCHS) {
            logDeterminant += 2 * Math.log(root[0] * root[4] * root[8]);
        }
    }

    boolean isUsed(int k) {
        return used[k];
    }

    double[] whitening(int k) {
        return whitening[k - segment.from()];
    }

    double[][] gain(int k) {
        return gain[k - segment.from()];
    }

    /** Of the observations' covariance, up to a constant. */
    double logDeterminant() {
        return logDeterminant;
    }

    /** The filter at work on a set of columns. */
    final class Run {
        final double[][] state;
        private final double[][] scratch;

        Run(int columns) {
            state = new double[space.size][columns];
            scratch = new double[3][columns];
        }

        /**
         * Moves to epoch k; call it for each epoch from the segment's third on.
         *
         * @param rows in: the accelerations of epoch k − 1; out, if epoch k is used: three whitened rows
         */
        void moveTo(int k, double[][] rows) {
            space.prepare(k - 1);
            space.advance(state, rows, scratch);
            if (!used[k]) {
                return;
            }
            space.observe(k, state, scratch);
            double[] w = whitening(k);
            for (int i = 0; i < 3; i++) {
                Rows.set(rows[i], w[3 * i], scratch[0], w[3 * i + 1], scratch[1], w[3 * i + 2], scratch[2]);
            }
            double[][] g = gain(k);
            for (int i = 0; i < space.size; i++) {
                Rows.add(state[i], -g[0][i], rows[0], -g[1][i], rows[1], -g[2][i], rows[2]);
            }
        }
    }
}
