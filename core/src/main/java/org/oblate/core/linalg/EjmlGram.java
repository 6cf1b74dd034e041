package org.oblate.core.linalg;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.MatrixMultProduct_DDRM;
import org.oblate.core.parallel.Workers;

final class EjmlGram extends Gram {
    private final SymmetricMatrix sum;
    private final List<HeapBatch> batches = new ArrayList<>();

    private static final class HeapBatch extends Batch {
        final int columns;
        final double[] data;

        HeapBatch(int capacity, int columns) {
            super(capacity);
            this.columns = columns;
            this.data = new double[capacity * columns];
        }

        @Override
        void store(double[] row) {
            System.arraycopy(row, 0, data, rows * columns, columns);
        }
    }

    EjmlGram(int columns) {
        sum = new SymmetricMatrix(columns);
    }

    @Override
    public Batch newBatch(int capacity) {
        HeapBatch batch = new HeapBatch(capacity, sum.size());
        batches.add(batch);
        return batch;
    }

    @Override
    public void flush(Workers workers) {
        for (HeapBatch batch : batches) {
            if (batch.rows > 0) {
                addInnerProduct(DMatrixRMaj.wrap(batch.rows, batch.columns, batch.data), sum);
            }
            batch.rows = 0;
        }
    }

    static void addInnerProduct(DMatrixRMaj rows, SymmetricMatrix target) {
        int n = target.size();
        DMatrixRMaj product = new DMatrixRMaj(n, n);
        MatrixMultProduct_DDRM.inner_reorder_lower(rows, product);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                target.add(i, j, product.unsafe_get(i, j));
            }
        }
    }

    @Override
    public SymmetricMatrix sum() {
        return sum.copy();
    }

    @Override
    public void close() {
        batches.clear();
    }
}
