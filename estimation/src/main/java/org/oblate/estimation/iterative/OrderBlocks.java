package org.oblate.estimation.iterative;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.parallel.Workers;
import org.oblate.estimation.observations.LocalElimination;
import org.oblate.estimation.observations.ObservationBlock;

/**
 * The part of a normal matrix that links coefficients of one order. Data that cover all longitudes evenly leave nothing
 * else, and give an order's cosines and sines the same block. So a few revolutions of an orbit are enough to find it.
 */
public final class OrderBlocks {
    private static final int BATCH_ROWS = 128;

    private final int minDegree;
    private final int degree;
    private final SymmetricMatrix[] blocks;
    private long rows;

    private OrderBlocks(int minDegree, int degree) {
        this.minDegree = minDegree;
        this.degree = degree;
        this.blocks = IntStream.rangeClosed(0, degree)
                .mapToObj(m -> new SymmetricMatrix(degree + 1 - Math.max(m, minDegree)))
                .toArray(SymmetricMatrix[]::new);
    }

    /** From a sample of the data, whose global parameters are all coefficients of a range of degrees. */
    public static OrderBlocks of(int minDegree, int degree, List<Supplier<ObservationBlock>> sample, Workers workers) {
        List<OrderBlocks> parts =
                workers.map(IntStream.range(0, workers.count()).boxed().toList(), lane -> {
                    OrderBlocks part = new OrderBlocks(minDegree, degree);
                    for (int i = lane; i < sample.size(); i += workers.count()) {
                        part.add(sample.get(i).get());
                    }
                    return part;
                });
        OrderBlocks sum = parts.get(0);
        for (OrderBlocks part : parts.subList(1, parts.size())) {
            IntStream.rangeClosed(0, degree).forEach(m -> sum.blocks[m].add(1, part.blocks[m]));
            sum.rows += part.rows;
        }
        return sum;
    }

    private void add(ObservationBlock block) {
        LocalElimination reduced = new LocalElimination(block, Coefficient.countTo(degree) - minDegree * minDegree);
        double[][] batch = new double[BATCH_ROWS][reduced.rowLength()];
        for (int count = BATCH_ROWS; count == BATCH_ROWS; ) {
            count = 0;
            while (count < BATCH_ROWS && reduced.next(batch[count])) {
                count++;
            }
            for (int m = 0; m <= degree; m++) {
                add(m, batch, count);
            }
        }
        rows += reduced.observations();
    }

    private void add(int m, double[][] batch, int count) {
        int first = Math.max(m, minDegree);
        int width = degree + 1 - first;
        int forms = m == 0 ? 1 : 2;
        double[] gathered = new double[count * forms * width];
        for (int row = 0; row < count * forms; row++) {
            double[] source = batch[row / forms];
            int offset = 2 * m - row % forms - minDegree * minDegree;
            for (int n = first; n <= degree; n++) {
                gathered[row * width + n - first] = source[n * n + offset];
            }
        }
        blocks[m].add(1.0 / forms, Kernels.best().innerProduct(gathered, width));
    }

    /** An order's block, scaled from the sample to all observations. */
    SymmetricMatrix block(int order, long observations) {
        SymmetricMatrix scaled = new SymmetricMatrix(blocks[order].size());
        scaled.add((double) observations / rows, blocks[order]);
        return scaled;
    }
}
