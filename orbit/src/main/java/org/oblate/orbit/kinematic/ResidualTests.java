package org.oblate.orbit.kinematic;

import java.util.Arrays;
import org.oblate.core.numerics.Rows;

/**
 * What an arc's residuals say about each epoch and each noise component, from the backward pass of a disturbance
 * smoother: its adjoint state r, with covariance N, is the score for a shock to the state at that epoch.
 */
final class ResidualTests {
    static final double MEDIAN_OF_THREE_SQUARES = 2.366;
    static final double MEDIAN_OF_SIX_SQUARES = 5.348;

    /** A break is told from outliers only with this many epochs on each side. */
    private static final int BREAK_MARGIN = 4;

    /** χ² with three degrees of freedom for a wrong position at each epoch; zero where there is no test. */
    final double[] outlier;

    /** χ² with six degrees of freedom for a jump in position and velocity just before each epoch. */
    final double[] jump;

    /** For each component: the square sum of its estimated shocks, and what the model expects that sum to be. */
    final double[] squares;

    final double[] redundancy;

    /** The part of the redundancy that the estimated field takes up; zero unless probes were added. */
    final double[] absorbed;

    /** −2 log likelihood, up to a constant. */
    double deviance;

    ResidualTests(Arc arc, NoiseModel model) {
        outlier = new double[arc.size()];
        jump = new double[arc.size()];
        squares = new double[model.componentCount()];
        redundancy = new double[squares.length];
        absorbed = new double[squares.length];
    }

    /**
     * Adds one segment.
     *
     * @param innovations whitened, three for each epoch of the arc
     */
    void add(SegmentFilter filter, double[][] innovations) {
        StateSpace space = filter.space;
        Segment segment = filter.segment;
        double[][] shocks = new double[innovations.length][];
        double[][] orbitShocks = new double[innovations.length][];
        smooth(filter, innovations, squares, 1, (k, shock, adjoint) -> {
            shocks[k] = shock;
            orbitShocks[k] = Arrays.copyOf(adjoint, StateSpace.ORBIT_STATES);
            deviance += Rows.dot(innovations[k], innovations[k]);
        });
        deviance += filter.logDeterminant();
        double[][] covariance = new double[space.size][space.size];
        double[][] scratch = new double[3][space.size];
        space.prepare(segment.to() - 2);
        for (int k = segment.to() - 1; k >= segment.from(); k--) {
            if (filter.isUsed(k)) {
                double[] shockCovariance = stepBack(filter, k, covariance, scratch);
                addWhiteRedundancy(filter, k, shockCovariance);
                outlier[k] = SmallMatrices.normalisedSquare(shockCovariance, shocks[k]);
                if (k >= segment.from() + BREAK_MARGIN && k <= segment.to() - BREAK_MARGIN) {
                    jump[k] = jumpTest(orbitShocks[k], covariance);
                }
            } else {
                Arrays.stream(covariance).forEach(space::retreat);
                SmallMatrices.transpose(covariance);
                Arrays.stream(covariance).forEach(space::retreat);
            }
            space.prepare(Math.max(segment.from(), k - 1));
            for (int i = StateSpace.ORBIT_STATES; i < space.size; i++) {
                redundancy[space.componentOf(i)] += shockVariance(filter, k, i) * covariance[i][i];
            }
        }
    }

    /** Adds one segment of a probe: the signal of a field drawn from the estimate's covariance. */
    void addProbe(SegmentFilter filter, double[][] innovations, double weight) {
        smooth(filter, innovations, absorbed, weight, (k, shock, adjoint) -> {});
    }

    private interface EpochListener {
        void accept(int k, double[] positionShock, double[] adjoint);
    }

    /** With L = T (I − K W H): r ← Lᵀ r + Hᵀ Wᵀ v. Adds the weighted squares of all shocks to the sums. */
    private static void smooth(
            SegmentFilter filter, double[][] innovations, double[] sums, double weight, EpochListener listener) {
        StateSpace space = filter.space;
        Segment segment = filter.segment;
        double[] adjoint = new double[space.size];
        space.prepare(segment.to() - 2);
        for (int k = segment.to() - 1; k >= segment.from(); k--) {
            space.retreat(adjoint);
            if (filter.isUsed(k)) {
                double[] shock = new double[3];
                project(filter.gain(k), adjoint, shock);
                for (int i = 0; i < 3; i++) {
                    shock[i] = innovations[k][i] - shock[i];
                }
                addWhitened(filter, k, shock[0], shock[1], shock[2], adjoint);
                for (int axis = 0; axis < 3; axis++) {
                    double along = Rows.dot(whiteDirection(filter, k, axis), shock);
                    sums[axis] += weight * space.model.variance(axis) * along * along;
                }
                listener.accept(k, shock, adjoint);
            }
            space.prepare(Math.max(segment.from(), k - 1));
            for (int i = StateSpace.ORBIT_STATES; i < space.size; i++) {
                sums[space.componentOf(i)] += weight * shockVariance(filter, k, i) * adjoint[i] * adjoint[i];
            }
        }
    }

    /** What enters a noise state at epoch k; the step to that epoch must be prepared. */
    private static double shockVariance(SegmentFilter filter, int k, int state) {
        StateSpace space = filter.space;
        return k > filter.segment.from() ? space.freshVariance(state) : space.model.variance(space.componentOf(state));
    }

    /** N ← Lᵀ N L + Hᵀ Wᵀ W H. Returns the covariance of the epoch's position shock. */
    private static double[] stepBack(SegmentFilter filter, int k, double[][] covariance, double[][] projected) {
        StateSpace space = filter.space;
        double[][] gain = filter.gain(k);
        double[] part = new double[3];
        for (int i = 0; i < space.size; i++) {
            space.retreat(covariance[i]);
            project(gain, covariance[i], part);
            addWhitened(filter, k, -part[0], -part[1], -part[2], covariance[i]);
            projected[0][i] = part[0];
            projected[1][i] = part[1];
            projected[2][i] = part[2];
        }
        SmallMatrices.transpose(covariance);
        double[] shockCovariance = new double[9];
        for (int j = 0; j < 3; j++) {
            space.retreat(projected[j]);
            project(gain, projected[j], part);
            System.arraycopy(part, 0, shockCovariance, 3 * j, 3);
            shockCovariance[4 * j]++;
            // From here on, the rows of W H.
            Arrays.fill(projected[j], 0);
            addWhitened(filter, k, j == 0 ? 1 : 0, j == 1 ? 1 : 0, j == 2 ? 1 : 0, projected[j]);
        }
        for (int i = 0; i < space.size; i++) {
            space.retreat(covariance[i]);
            project(gain, covariance[i], part);
            addWhitened(
                    filter,
                    k,
                    projected[0][i] - part[0],
                    projected[1][i] - part[1],
                    projected[2][i] - part[2],
                    covariance[i]);
        }
        return shockCovariance;
    }

    /** out ← Kᵀ v. */
    private static void project(double[][] gain, double[] v, double[] out) {
        double[] x = gain[0];
        double[] y = gain[1];
        double[] z = gain[2];
        double a = 0;
        double b = 0;
        double c = 0;
        for (int i = 0; i < v.length; i += 3) {
            a += x[i] * v[i] + x[i + 1] * v[i + 1] + x[i + 2] * v[i + 2];
            b += y[i] * v[i] + y[i + 1] * v[i + 1] + y[i + 2] * v[i + 2];
            c += z[i] * v[i] + z[i + 1] * v[i + 1] + z[i + 2] * v[i + 2];
        }
        out[0] = a;
        out[1] = b;
        out[2] = c;
    }

    /** v ← v + Hᵀ Wᵀ (a, b, c). */
    private static void addWhitened(SegmentFilter filter, int k, double a, double b, double c, double[] v) {
        double[] w = filter.whitening(k);
        filter.space.addObserved(k, w[0] * a + w[3] * b + w[6] * c, w[4] * b + w[7] * c, w[8] * c, v);
    }

    /** The whitened direction in which one component of the white noise acts. */
    private static double[] whiteDirection(SegmentFilter filter, int k, int axis) {
        double[] w = filter.whitening(k);
        double[] d = filter.space.arc.noiseAxes[k];
        int i = 3 * axis;
        return new double[] {w[0] * d[i], w[3] * d[i] + w[4] * d[i + 1], w[6] * d[i] + w[7] * d[i + 1] + w[8] * d[i + 2]
        };
    }

    private void addWhiteRedundancy(SegmentFilter filter, int k, double[] shockCovariance) {
        for (int axis = 0; axis < 3; axis++) {
            double[] d = whiteDirection(filter, k, axis);
            double sum = 0;
            for (int i = 0; i < 3; i++) {
                sum += d[i]
                        * (shockCovariance[3 * i] * d[0]
                                + shockCovariance[3 * i + 1] * d[1]
                                + shockCovariance[3 * i + 2] * d[2]);
            }
            redundancy[axis] += filter.space.model.variance(axis) * sum;
        }
    }

    private static double jumpTest(double[] adjoint, double[][] covariance) {
        int count = StateSpace.ORBIT_STATES;
        double[] block = new double[count * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(covariance[i], 0, block, i * count, count);
        }
        return SmallMatrices.normalisedSquare(block, adjoint);
    }
}
