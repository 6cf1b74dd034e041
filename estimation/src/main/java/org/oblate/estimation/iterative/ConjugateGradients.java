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

    /** Where a series of iterations has ended. */
    public static final class Progress {
        private final Preconditioner preconditioner;
        private final double redundancy;
        private int iterations;
        private double remaining;
        private boolean converged;

        private Progress(Preconditioner preconditioner, double redundancy) {
            this.preconditioner = preconditioner;
            this.redundancy = redundancy;
        }
    }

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
    public Progress iterate(LinearProblem problem, double tolerance, int maxIterations, DoubleConsumer onIteration) {
        int size = corrections.length;
        Preconditioner preconditioner = new Preconditioner(
                problem,
                parameters,
                Arrays.copyOfRange(background.values(), first, first + size),
                background.conventions(),
                regularisation,
                workers);
        long redundancy = problem.observations()
                - problem.eliminated()
                - size
                + preconditioner.excluded()
                + regularisation
                        .constraint()
                        .map(constraint -> constraint.observations(parameters))
                        .orElse(0L);
        InputException.require(
                redundancy >= 1, problem.observations() + " observations are too few for " + size + " coefficients");
        Progress progress = new Progress(preconditioner, (double) redundancy);
        double[] misfit = misfit(problem, preconditioner);
        double[] gradient = Arrays.copyOf(misfit, size);
        double squares = misfit[size];
        double[] direction = preconditioner.solve(gradient);
        double energy = Rows.dot(gradient, direction);
        double rounding = ROUNDING * energy;
        progress.converged = energy <= 0;
        while (progress.iterations < maxIterations && !progress.converged) {
            double[] product = problem.normalTimes(direction);
            Rows.add(product, 1, preconditioner.priorTimes(direction));
            double step = energy / Rows.dot(direction, product);
            Rows.add(corrections, step, direction);
            Rows.add(gradient, -step, product);
            squares = Math.max(1e-15 * misfit[size], squares - step * energy);
            double[] next = preconditioner.solve(gradient);
            double nextEnergy = Rows.dot(gradient, next);
            Rows.add(next, nextEnergy / energy, direction);
            direction = next;
            energy = nextEnergy;
            progress.iterations++;
            progress.remaining = Math.sqrt(Math.max(0, energy) / size / (squares / redundancy));
            progress.converged = progress.remaining <= tolerance || energy <= rounding;
            onIteration.accept(progress.remaining);
        }
        return progress;
    }

    /** As {@link LinearProblem#misfit}, with the prior as further observations. */
    private double[] misfit(LinearProblem problem, Preconditioner preconditioner) {
        double[] offTarget = preconditioner.target();
        Rows.add(offTarget, -1, corrections);
        double[] pull = Arrays.copyOf(preconditioner.priorTimes(offTarget), corrections.length + 1);
        pull[corrections.length] = Rows.dot(offTarget, pull);
        Rows.add(pull, 1, problem.misfit(corrections));
        return pull;
    }

    /** The field after the latest call of {@link #iterate}, which must have had the same problem. */
    public IterativeSolution solution(LinearProblem problem, Progress progress) {
        Preconditioner preconditioner = progress.preconditioner;
        double varianceFactor = misfit(problem, preconditioner)[corrections.length] / progress.redundancy;
        return new IterativeSolution(
                field(preconditioner.variances(), varianceFactor),
                problem.observations(),
                varianceFactor,
                progress.iterations,
                progress.remaining,
                progress.converged,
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
