package org.oblate.core.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;

/**
 * Keeps sum and rows in native memory, since JNI would copy Java arrays on every call. Each worker updates its own
 * strip of the one triangle, so memory does not grow with the threads and the result does not depend on their timing.
 */
final class OpenBlasGram extends Gram {
    /** Leading zeros are skipped in steps of this many columns, since narrower products are slow. */
    private static final int STEP = 32;

    private final int columns;
    private final DoublePointer square;
    private final List<NativeBatch> batches = new ArrayList<>();

    private final class NativeBatch extends Batch {
        final DoublePointer memory;
        /** For each step of columns, the rows up to the last that has started by then. */
        final int[] depth = new int[columns / STEP + 1];

        NativeBatch(int capacity) {
            super(capacity);
            memory = new DoublePointer((long) capacity * columns);
        }

        @Override
        void store(double[] row) {
            Objects.checkFromToIndex(0, columns, row.length);
            memory.position((long) rows * columns).put(row, 0, columns).position(0);
            Arrays.fill(depth, Math.min(columns, Rows.leadingZeros(row)) / STEP, depth.length, rows + 1);
        }

        /** The end of the columns from {@code first} on that have its depth. */
        int endOfPanel(int first) {
            int step = first / STEP;
            while (step < depth.length && depth[step] == depth[first / STEP]) {
                step++;
            }
            return step * STEP;
        }
    }

    OpenBlasGram(int columns) {
        this.columns = columns;
        this.square = new DoublePointer((long) columns * columns);
        square.zero();
    }

    @Override
    public Batch newBatch(int capacity) {
        NativeBatch batch = new NativeBatch(capacity);
        batches.add(batch);
        return batch;
    }

    @Override
    public void flush(Workers workers) {
        int[] starts = stripStarts(workers.count());
        workers.forEach(
                IntStream.range(0, workers.count()).boxed().toList(),
                strip -> batches.forEach(batch -> update(batch, starts[strip], starts[strip + 1])));
        for (NativeBatch batch : batches) {
            batch.rows = 0;
            Arrays.fill(batch.depth, 0);
        }
    }

    /** Strips of equal cost, and the end of the last. */
    private int[] stripStarts(int strips) {
        double[] before = new double[columns + 1];
        double ofRow = 0;
        for (int i = 0; i < columns; i++) {
            for (NativeBatch batch : batches) {
                ofRow += batch.depth[i / STEP];
            }
            before[i + 1] = before[i] + ofRow;
        }
        int[] starts = new int[strips + 1];
        for (int strip = 1; strip <= strips; strip++) {
            starts[strip] = starts[strip - 1];
            while (starts[strip] < columns
                    && (strip == strips || before[starts[strip]] < before[columns] * strip / strips)) {
                starts[strip]++;
            }
        }
        return starts;
    }

    private void update(NativeBatch batch, int from, int to) {
        for (int first = 0; first < to; ) {
            int end = Math.min(batch.endOfPanel(first), first < from ? from : to);
            int depth = batch.depth[first / STEP];
            if (first >= from && depth > 0) {
                DoublePointer diagonal = view(square, (long) first * columns + first);
                cblas_dsyrk(
                        CblasRowMajor,
                        CblasLower,
                        CblasTrans,
                        end - first,
                        depth,
                        1,
                        view(batch.memory, first),
                        columns,
                        1,
                        diagonal,
                        columns);
            }
            int top = Math.max(from, end);
            if (top < to && depth > 0) {
                DoublePointer below = view(square, (long) top * columns + first);
                cblas_dgemm(
                        CblasRowMajor,
                        CblasTrans,
                        CblasNoTrans,
                        to - top,
                        end - first,
                        depth,
                        1,
                        view(batch.memory, top),
                        columns,
                        view(batch.memory, first),
                        columns,
                        1,
                        below,
                        columns);
            }
            first = end;
        }
    }

    private static DoublePointer view(DoublePointer memory, long offset) {
        return new DoublePointer(memory).position(offset);
    }

    @Override
    public SymmetricMatrix sum() {
        SymmetricMatrix sum = new SymmetricMatrix(columns);
        OpenBlasKernels.pack(square, sum);
        return sum;
    }

    @Override
    public void close() {
        square.close();
        batches.forEach(batch -> batch.memory.close());
    }
}
