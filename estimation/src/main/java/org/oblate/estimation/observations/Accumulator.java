package org.oblate.estimation.observations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oblate.core.linalg.Gram;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.estimation.normals.NormalSystem;

/**
 * Streams observation blocks into normal equations on all workers. Memory depends on the parameters and the workers,
 * not on the rows, and the same input on the same number of workers gives the same bits.
 */
public final class Accumulator {
    /** Enough rows for {@code dsyrk} to reach its full speed. */
    private static final int BATCH_ROWS = 768;

    private static final int MANY_ZEROS = 32;

    private final Kernels kernels;
    private final Workers workers;

    public Accumulator(Kernels kernels, Workers workers) {
        this.kernels = kernels;
        this.workers = workers;
    }

    /**
     * Eliminates each block's local parameters and adds up the rest.
     *
     * @param blocks each is created only when its turn comes, on a worker
     * @param onRows is told the number of rows done so far
     */
    public NormalSystem accumulate(int globalCount, List<Supplier<ObservationBlock>> blocks, LongConsumer onRows) {
        Iterator<Supplier<ObservationBlock>> waiting = blocks.iterator();
        try (Gram gram = kernels.gram(globalCount + 1)) {
            List<Lane> lanes = new ArrayList<>();
            while (lanes.size() < Math.min(workers.count(), blocks.size())) {
                lanes.add(new Lane(gram.newBatch(BATCH_ROWS), globalCount));
            }
            while (waiting.hasNext() || lanes.stream().anyMatch(Lane::isBusy)) {
                // Blocks are handed out here, not by the workers, to keep the order of summation fixed.
                for (Lane lane : lanes) {
                    if (!lane.isBusy() && waiting.hasNext()) {
                        lane.assigned = waiting.next();
                    }
                }
                workers.forEach(lanes, Lane::fill);
                gram.flush(workers);
                onRows.accept(lanes.stream().mapToLong(lane -> lane.rows).sum());
            }
            SymmetricMatrix sum = gram.sum();
            double[] rightSide = new double[globalCount];
            Arrays.setAll(rightSide, i -> sum.get(globalCount, i));
            return new NormalSystem(
                    sum.leading(globalCount),
                    rightSide,
                    sum.get(globalCount, globalCount),
                    lanes.stream().mapToLong(lane -> lane.rows).sum(),
                    lanes.stream().mapToLong(lane -> lane.eliminated).sum());
        }
    }

    /** Feeds one batch from one block at a time. */
    private static final class Lane {
        private final Gram.Batch batch;
        private final int globalCount;
        private @Nullable Supplier<ObservationBlock> assigned;
        private @Nullable LocalElimination current;
        private long rows;
        private long eliminated;

        Lane(Gram.Batch batch, int globalCount) {
            this.batch = batch;
            this.globalCount = globalCount;
        }

        boolean isBusy() {
            return assigned != null || current != null;
        }

        void fill() {
            if (assigned != null) {
                current = new LocalElimination(assigned.get(), globalCount);
                assigned = null;
            }
            LocalElimination block = current;
            if (block == null) {
                return;
            }
            long before = block.observations();
            double[] row = new double[block.rowLength()];
            // What follows the leading zeros of rows that have many. They go last, shortest last, where the sum skips
            // the zeros.
            List<double[]> tails = new ArrayList<>();
            for (int count = 0; current != null && count < BATCH_ROWS; count++) {
                if (!block.next(row)) {
                    eliminated += block.eliminated();
                    current = null;
                } else if (Rows.leadingZeros(row) < MANY_ZEROS) {
                    batch.add(row);
                } else {
                    tails.add(Arrays.copyOfRange(row, Rows.leadingZeros(row), row.length));
                }
            }
            tails.sort(Comparator.comparingInt(tail -> -tail.length));
            for (double[] tail : tails) {
                Arrays.fill(row, 0, row.length - tail.length, 0);
                System.arraycopy(tail, 0, row, row.length - tail.length, tail.length);
                batch.add(row);
            }
            rows += block.observations() - before;
        }
    }
}
