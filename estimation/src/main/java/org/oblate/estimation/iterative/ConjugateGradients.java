package org.oblate.estimation.iterative;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.estimation.normals.Parameter;

/** Least squares for a field without its normal matrix: conjugate gradients, preconditioned order by order. */
public final class ConjugateGradients {
    /** Without noise, the misfit ends in rounding errors at about this share of the first. */
    private static final double ROUNDING = 1e-24;

    private final GravityField background;
    private final int first;
    private final List<Parameter> parameters;
    private final Regularisation regularisation;
    private final Workers workers;
    private final double[] corrections;

    /** Corrects the background from {@code minDegree} to its own degree. */
    public ConjugateGradients(GravityField background, int minDegree, Regularisation regularisation, Workers workers) {
        this.background = background;
        this.first = minDegree * minDegree;
        this.parameters = Parameter.coefficients(minDegree, background.maxDegree());
        this.regularisation = regularisation;
        this.workers = workers;
        this.corrections = new double[parameters.size()];
    }

    /** Those found so far, from the lowest estimated degree up. */
    public double[] corrections() {
        return corrections.clone();
    }

    /**
     * Iterates, going on from any earlier call.
     *
     * @param tolerance the RMS error, in sigmas, at which to stop
     * @param onIteration is told that error after each step
     */
    public IterativeSolution solve(
            LinearProblem problem, double tolerance, int maxIterations, DoubleConsumer onIteration) {
        int size = corrections.length;
        double[] apriori = Arrays.copyOfRange(background.values(), first, first + size);
        Preconditioner preconditioner =
                new Preconditioner(problem, parameters, apriori, background.conventions(), regularisation, workers);
        double redundancy = problem.observations() - problem.eliminated() - preconditioner.determined();
        InputException.require(
                redundancy >= 1, problem.observations() + " observations are too few for " + size + " coefficients");
        double[] misfit = problem.misfit(corrections);
        double[] gradient = Arrays.copyOf(misfit, size);
        double[] offTarget = preconditioner.target();
        Rows.add(offTarget, -1, corrections);
        Rows.add(gradient, 1, preconditioner.priorTimes(offTarget));
        double squares = misfit[size] + Rows.dot(offTarget, preconditioner.priorTimes(offTarget));
        double floor = 1e-15 * squares;
        double[] direction = preconditioner.solve(gradient);
        double energy = Rows.dot(gradient, direction);
        double rounding = ROUNDING * energy;
        double remaining = Math.sqrt(energy / size / (squares / redundancy));
        int iteration = 0;
        while (iteration < maxIterations && energy > rounding && (iteration == 0 || remaining > tolerance)) {
            double[] product = problem.normalTimes(direction);
            Rows.add(product, 1, preconditioner.priorTimes(direction));
            double step = energy / Rows.dot(direction, product);
            Rows.add(corrections, step, direction);
            Rows.add(gradient, -step, product);
            squares = Math.max(floor, squares - step * energy);
            double[] next = preconditioner.solve(gradient);
            double nextEnergy = Rows.dot(gradient, next);
            Rows.add(next, nextEnergy / energy, direction);
            direction = next;
            energy = nextEnergy;
            remaining = Math.sqrt(Math.max(0, energy) / size / (squares / redundancy));
            onIteration.accept(remaining);
            iteration++;
        }
        double varianceFactor = problem.misfit(corrections)[size] / redundancy;
        return new IterativeSolution(
                field(preconditioner.variances(), varianceFactor),
                problem.observations(),
                varianceFactor,
                iteration,
                remaining,
                remaining <= tolerance || energy <= rounding,
                preconditioner.excluded(),
                preconditioner.dampedOrders());
    }

    private GravityField field(double[] variances, double varianceFactor) {
        double[] values = background.values();
        double[] sigmas = new double[values.length];
        for (int i = 0; i < corrections.length; i++) {
            values[first + i] += corrections[i];
            sigmas[first + i] = Math.sqrt(varianceFactor * variances[i]);
        }
        return new GravityField(background.conventions(), values, sigmas);
    }
}
