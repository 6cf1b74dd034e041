package org.oblate.orbit.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.oblate.core.numerics.Rows;
import org.oblate.core.numerics.Stencil;

/**
 * Integrates x″ = a(k, x) at fixed steps, by Störmer's predictor and Cowell's corrector on twelve points. It asks for
 * accelerations at the nodes alone, so everything that depends on time can be tabulated.
 */
final class Cowell {
    static final int POINTS = 12;

    /** Enough for the start to converge to rounding at a hundred steps a revolution. */
    private static final int START_ITERATIONS = 10;

    private static final double[] PREDICTOR = secondDifference(POINTS - 1);
    private static final double[] CORRECTOR = secondDifference(POINTS - 2);
    private static final double[][] START =
            IntStream.range(0, POINTS).mapToObj(k -> doubleIntegral(0, k)).toArray(double[][]::new);

    /** The right side of the equation. */
    @FunctionalInterface
    interface Acceleration {
        void at(int node, double[] position, double[] result);
    }

    private Cowell() {}

    /** Weights of the twelve nodes in the integral of (to − s) a(s) from {@code from} to {@code to}, in steps. */
    private static double[] doubleIntegral(int from, int to) {
        double[] nodes = IntStream.range(0, POINTS).asDoubleStream().toArray();
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(POINTS, 0, 1);
        double[] weights = new double[POINTS];
        for (int g = 0; g < gauss.getNumberOfPoints(); g++) {
            double s = from + (to - from) * gauss.getPoint(g);
            Rows.add(weights, gauss.getWeight(g) * (to - from) * (to - s), Stencil.value(nodes, 0, POINTS, s));
        }
        return weights;
    }

    private static double[] secondDifference(int centre) {
        double[] weights = doubleIntegral(centre, centre + 1);
        Rows.add(weights, 1, doubleIntegral(centre, centre - 1));
        // A sum off by 1e-15 would act as an error in GM.
        weights[centre] += 1 - Arrays.stream(weights).sum();
        return weights;
    }

    /** The positions at {@code count} nodes, at least {@link #POINTS}. The step may be negative. */
    static double[][] integrate(double[] position, double[] velocity, double step, int count, Acceleration force) {
        int size = position.length;
        double[][] x = new double[count][];
        double[][] a = new double[POINTS][size];
        for (int iteration = 0; iteration <= START_ITERATIONS; iteration++) {
            for (int k = 0; k < POINTS; k++) {
                x[k] = position.clone();
                Rows.add(x[k], k * step, velocity);
                addWeighted(x[k], step, START[k], a, 0);
            }
            for (int k = 0; k < POINTS; k++) {
                force.at(k, x[k], a[k]);
            }
        }
        // Carrying the first difference keeps rounding errors from growing with the square of the steps.
        double[] difference = x[POINTS - 1].clone();
        Rows.add(difference, -1, x[POINTS - 2]);
        double[] change = new double[size];
        for (int k = POINTS; k < count; k++) {
            double[] next = x[k - 1].clone();
            Rows.add(next, 1, difference);
            addWeighted(next, step, PREDICTOR, a, k);
            force.at(k, next, a[k % POINTS]);
            Arrays.fill(change, 0);
            addWeighted(change, step, CORRECTOR, a, k + 1);
            for (int i = 0; i < size; i++) {
                difference[i] += change[i];
                next[i] = x[k - 1][i] + difference[i];
            }
            force.at(k, next, a[k % POINTS]);
            x[k] = next;
        }
        return x;
    }

    /** The accelerations are a ring whose oldest is at {@code oldest} modulo its length. */
    private static void addWeighted(double[] sum, double step, double[] weights, double[][] ring, int oldest) {
        for (int j = 0; j < POINTS; j++) {
            Rows.add(sum, step * step * weights[j], ring[(oldest + j) % POINTS]);
        }
    }
}
