package org.oblate.core.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.oblate.core.parallel.Workers;

/**
 * Keeps sum and rows in native memory, since JNI would copy Java arrays on every call. Each worker updates its own
 * strip of the one triangle, so memory does not grow with the threads and the result does not depend on their timing.
 */
final class OpenBlasGram extends Gram {
    private final int columns;
    private final DoublePointer square;
    private final List<NativeBatch> batches = new ArrayList<>();

    private final class NativeBatch extends Batch {
        final DoublePointer memory;

        NativeBatch(int capacity) {
            super(capacity);
            memory = new DoublePointer((long) capacity * columns);
        }

        @Override
        void store(double[] row) {
            Objects.checkFromToIndex(0, columns, row.length);
            memory.position((long) rows * columns).put(row, 0, columns).position(0);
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
        int strips = workers.count();
        workers.forEach(
                IntStream.range(0, strips).boxed().toList(),
                strip -> update(stripStart(strip, strips), stripStart(strip + 1, strips)));
        batches.forEach(batch -> batch.rows = 0);
    }

    /** Strips of equal area. */
    private int stripStart(int strip, int strips) {
        return (int) Math.round(columns * Math.sqrt((double) strip / strips));
    }

    private void update(int from, int to) {
        int height = to - from;
        for (NativeBatch batch : batches) {
            if (height == 0 || batch.rows == 0) {
                continue;
            }
            DoublePointer strip = view(batch.memory, from);
            DoublePointer diagonal = view(square, (long) from * columns + from);
            cblas_dsyrk(
                    CblasRowMajor, CblasLower, CblasTrans, height, batch.rows, 1, strip, columns, 1, diagonal, columns);
            if (from > 0) {
                DoublePointer left = view(square, (long) from * columns);
                cblas_dgemm(
                        CblasRowMajor,
                        CblasTrans,
                        CblasNoTrans,
                        height,
                        from,
                        batch.rows,
                        1,
                        strip,
                        columns,
                        batch.memory,
                        columns,
                        1,
                        left,
                        columns);
            }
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
