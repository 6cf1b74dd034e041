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

    /** −2 log likelihood, up to a constant. */
    double deviance;

    ResidualTests(Arc arc, NoiseModel model) {
        outlier = new double[arc.size()];
        jump = new double[arc.size()];
        squares = new double[model.componentCount()];
        redundancy = new double[squares.length];
    }

    /**
     * Adds one segment.
     *
     * @param innovations whitened, three for each epoch of the arc
     */
    void add(SegmentFilter filter, double[][] innovations) {
        StateSpace space = filter.space;
        Segment segment = filter.segment;
        double[] adjoint = new double[space.size];
        double[][] covariance = new double[space.size][space.size];
        double[][] projected = new double[3][space.size];
        deviance += filter.logDeterminant();
        space.prepare(segment.to() - 2);
        for (int k = segment.to() - 1; k >= segment.from(); k--) {
            stepBack(filter, k, innovations[k], adjoint, covariance, projected);
            if (filter.isUsed(k) && k >= segment.from() + BREAK_MARGIN && k <= segment.to() - BREAK_MARGIN) {
                jump[k] = jumpTest(adjoint, covariance);
            }
            if (k > segment.from()) {
                space.prepare(k - 1);
            }
            for (int i = StateSpace.ORBIT_STATES; i < space.size; i++) {
                int component = space.componentOf(i);
                double variance = k > segment.from() ? space.freshVariance(i) : space.model.variance(component);
                squares[component] += variance * adjoint[i] * adjoint[i];
                redundancy[component] += variance * covariance[i][i];
            }
        }
    }

    /** With L = T (I − K W H): r ← Lᵀ r + Hᵀ Wᵀ v, and N ← Lᵀ N L + Hᵀ Wᵀ W H. */
    private void stepBack(
            SegmentFilter filter,
            int k,
            double[] innovation,
            double[] adjoint,
            double[][] covariance,
            double[][] projected) {
        StateSpace space = filter.space;
        space.retreat(adjoint);
        double[] part = new double[3];
        for (int i = 0; i < space.size; i++) {
            space.retreat(covariance[i]);
            if (filter.isUsed(k)) {
                project(filter.gain(k), covariance[i], part);
                addWhitened(filter, k, -part[0], -part[1], -part[2], covariance[i]);
                projected[0][i] = part[0];
                projected[1][i] = part[1];
                projected[2][i] = part[2];
            }
        }
        SmallMatrices.transpose(covariance);
        if (!filter.isUsed(k)) {
            Arrays.stream(covariance).forEach(space::retreat);
            return;
        }
        double[] shockCovariance = new double[9];
        for (int j = 0; j < 3; j++) {
            space.retreat(projected[j]);
            project(filter.gain(k), projected[j], part);
            System.arraycopy(part, 0, shockCovariance, 3 * j, 3);
            shockCovariance[4 * j]++;
            // From here on, the rows of W H.
            Arrays.fill(projected[j], 0);
            addWhitened(filter, k, j == 0 ? 1 : 0, j == 1 ? 1 : 0, j == 2 ? 1 : 0, projected[j]);
        }
        for (int i = 0; i < space.size; i++) {
            space.retreat(covariance[i]);
            project(filter.gain(k), covariance[i], part);
            addWhitened(
                    filter,
                    k,
                    projected[0][i] - part[0],
                    projected[1][i] - part[1],
                    projected[2][i] - part[2],
                    covariance[i]);
        }
        project(filter.gain(k), adjoint, part);
        double[] shock = {innovation[0] - part[0], innovation[1] - part[1], innovation[2] - part[2]};
        addWhitened(filter, k, shock[0], shock[1], shock[2], adjoint);
        deviance += Rows.dot(innovation, innovation);
        addWhiteNoise(filter, k, shock, shockCovariance);
        outlier[k] = SmallMatrices.normalisedSquare(shockCovariance, shock);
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

    private void addWhiteNoise(SegmentFilter filter, int k, double[] shock, double[] shockCovariance) {
        double[] w = filter.whitening(k);
        double[] d = filter.space.arc.noiseAxes[k];
        for (int axis = 0; axis < 3; axis++) {
            int i = 3 * axis;
            double[] direction = {
                w[0] * d[i], w[3] * d[i] + w[4] * d[i + 1], w[6] * d[i] + w[7] * d[i + 1] + w[8] * d[i + 2]
            };
            double variance = filter.space.model.variance(axis);
            double along = Rows.dot(direction, shock);
            squares[axis] += variance * along * along;
            for (int j = 0; j < 9; j++) {
                redundancy[axis] += variance * shockCovariance[j] * direction[j / 3] * direction[j % 3];
            }
        }
    }

    private static double jumpTest(double[] adjoint, double[][] covariance) {
        int count = StateSpace.ORBIT_STATES;
        double[] block = new double[count * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(covariance[i], 0, block, i * count, count);
        }
        return SmallMatrices.normalisedSquare(block, Arrays.copyOf(adjoint, count));
    }
}
