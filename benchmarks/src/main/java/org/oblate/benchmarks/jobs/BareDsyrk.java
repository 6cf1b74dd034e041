package org.oblate.benchmarks.jobs;

import java.util.SplittableRandom;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** The yardstick: OpenBLAS alone, on its own threads, forming AᵀA. */
final class BareDsyrk {
    private static final int BATCH_ROWS = 4096;

    private BareDsyrk() {}

    static double seconds(int rows, int columns) {
        openblas_nolapack.blas_set_num_threads(Runtime.getRuntime().availableProcessors());
        try (DoublePointer batch = new DoublePointer(new SplittableRandom(1)
                        .doubles((long) BATCH_ROWS * columns)
                        .toArray());
                DoublePointer sum = new DoublePointer((long) columns * columns)) {
            sum.zero();
            add(batch, BATCH_ROWS, columns, sum);
            long start = System.nanoTime();
            for (int done = 0; done < rows; done += BATCH_ROWS) {
                add(batch, Math.min(BATCH_ROWS, rows - done), columns, sum);
            }
            return (System.nanoTime() - start) * 1e-9;
        }
    }

    private static void add(DoublePointer batch, int rows, int columns, DoublePointer sum) {
        openblas_nolapack.cblas_dsyrk(
                openblas_nolapack.CblasRowMajor,
                openblas_nolapack.CblasLower,
                openblas_nolapack.CblasTrans,
                columns,
                rows,
                1,
                batch,
                columns,
                1,
                sum,
                columns);
    }
}
