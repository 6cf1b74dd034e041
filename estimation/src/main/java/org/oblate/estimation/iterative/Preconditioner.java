package org.oblate.estimation.iterative;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.parallel.Workers;
import org.oblate.core.slepian.SlepianBasis;
import org.oblate.core.text.InputException;
import org.oblate.estimation.combining.Constraint;
import org.oblate.estimation.combining.Waves;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.SubspaceFactor;

/** The inverse of a normal matrix that is taken to be block-diagonal by order, with its constraint and truncation. */
final class Preconditioner {
    /** Damping of an order that the data leave singular, relative to its diagonal. Less would be lost to rounding. */
    private static final double DAMPING = 1e-12;

    /** One wave in longitude. Its prior holds the constraint, and the damping if it needs that. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
    private record Block(
            int order,
            int[] places,
            SubspaceFactor factor,
            SymmetricMatrix prior,
            double[] target,
            double[] variances,

            int excluded,
            boolean damped) {}

    private final List<Block> blocks;
    private final int size;

    Preconditioner(
            LinearProblem problem,
            List<Parameter> parameters,
            double[] apriori,
            Conventions conventions,
            Regularisation regularisation,
            Workers workers) {
        this.size = parameters.size();
        OrderBlocks data = problem.blocks();
        Optional<SlepianBasis> basis = regularisation.truncation().map(truncation -> truncation.basis(parameters));
        Optional<Constraint.Weights> weights =
                regularisation.constraint().map(constraint -> constraint.weights(parameters, conventions));
        blocks = workers.map(Waves.of(parameters), places -> {
            List<Parameter> own =
                    Arrays.stream(places).mapToObj(parameters::get).toList();
            int order = own.get(0).coefficient().orElseThrow().order();
            SymmetricMatrix prior = new SymmetricMatrix(places.length);
            double[] target = new double[places.length];
            regularisation.constraint().ifPresent(constraint -> {
                prior.add(
                        constraint.weight().orElseThrow(), weights.orElseThrow().among(own));
                Arrays.setAll(target, i -> constraint.target() == Constraint.Target.ZERO ? -apriori[places[i]] : 0);
            });
            List<double[]> excluded = regularisation
                    .truncation()
                    .map(truncation -> truncation.excluded(basis.orElseThrow(), own))
                    .orElse(List.of());
            return block(order, places, data.block(order, problem.observations()), prior, target, excluded, false);
        });
    }

    private static Block block(
            int order,
            int[] places,
            SymmetricMatrix data,
            SymmetricMatrix prior,
            double[] target,
            List<double[]> excluded,
            boolean damped) {
        SymmetricMatrix sum = data.copy();
        sum.add(1, prior);
        try {
            SubspaceFactor factor = new SubspaceFactor(sum, excluded, Kernels.best());
            SymmetricMatrix inverse = factor.inverse();
            double[] variances = IntStream.range(0, places.length)
                    .mapToDouble(i -> Math.max(0, inverse.get(i, i)))
                    .toArray();
            if (damped
                    || IntStream.range(0, places.length).allMatch(i -> variances[i] * data.get(i, i) < 1 / DAMPING)) {
                return new Block(order, places, factor, prior, target, variances, excluded.size(), damped);
            }
        } catch (NotPositiveDefiniteException e) {
            InputException.require(!damped, "the data say nothing of order " + order);
        }
        IntStream.range(0, places.length).forEach(i -> prior.add(i, i, DAMPING * data.get(i, i)));
        return block(order, places, data, prior, target, excluded, true);
    }

    private double[] byBlock(double[] vector, BiFunction<Block, double[], double[]> function) {
        double[] result = new double[size];
        for (Block block : blocks) {
            double[] part = function.apply(
                    block,
                    Arrays.stream(block.places).mapToDouble(i -> vector[i]).toArray());
            IntStream.range(0, part.length).forEach(i -> result[block.places[i]] = part[i]);
        }
        return result;
    }

    double[] solve(double[] rightSide) {
        return byBlock(rightSide, (block, part) -> block.factor.solve(part));
    }

    double[] priorTimes(double[] vector) {
        return byBlock(vector, (block, part) -> block.prior.times(part));
    }

    /** The corrections that the prior pulls towards. */
    double[] target() {
        return byBlock(new double[size], (block, unused) -> block.target);
    }

    double[] variances() {
        return byBlock(new double[size], (block, unused) -> block.variances);
    }

    int excluded() {
        return blocks.stream().mapToInt(Block::excluded).sum();
    }

    List<Integer> dampedOrders() {
        return blocks.stream()
                .filter(Block::damped)
                .map(Block::order)
                .distinct()
                .toList();
    }
}
