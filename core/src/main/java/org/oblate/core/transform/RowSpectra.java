package org.oblate.core.transform;

import org.jtransforms.fft.DoubleFFT_1D;
import org.oblate.core.linalg.Kernels;

/** The discrete Fourier transforms of a grid's rows, up to an order below half their length. */
final class RowSpectra {
    private final int columns;
    private final int orders;
    private final int half;
    private final Kernels kernels;
    /** Cosines and negative sines by column and order; empty where the FFT serves. */
    private final double[][] waves;

    RowSpectra(int columns, int maxOrder, Kernels kernels) {
        this.columns = columns;
        this.orders = maxOrder + 1;
        this.half = columns / 2 + 1;
        this.kernels = kernels;
        // With a large prime factor in the length, a matrix product is several times quicker than the FFT.
        waves = new double[isSmooth(columns) ? 0 : 2][half * orders];
        for (int i = 0; waves.length > 0 && i < half * orders; i++) {
            double angle = 2 * Math.PI * ((long) (i / orders) * (i % orders) % columns) / columns;
            waves[0][i] = Math.cos(angle);
            waves[1][i] = -Math.sin(angle);
        }
    }

    private static boolean isSmooth(int length) {
        int rest = length;
        for (int factor = 2; factor <= 7; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1;
    }

    /** Real and imaginary parts, each by row and order. */
    double[][] of(double[] grid) {
        int rows = grid.length / columns;
        double[][] parts = new double[2][rows * orders];
        if (waves.length == 0) {
            byFft(grid, rows, parts);
        } else {
            byProduct(grid, rows, parts);
        }
        return parts;
    }

    private void byFft(double[] grid, int rows, double[][] parts) {
        DoubleFFT_1D fft = new DoubleFFT_1D(columns);
        double[] row = new double[columns];
        for (int j = 0; j < rows; j++) {
            System.arraycopy(grid, j * columns, row, 0, columns);
            fft.realForward(row);
            for (int m = 0; m < orders; m++) {
                parts[0][j * orders + m] = row[2 * m];
                // JTransforms keeps the last imaginary part of an odd length in the second place.
                parts[1][j * orders + m] = m == 0 ? 0 : row[2 * m + 1 == columns ? 1 : 2 * m + 1];
            }
        }
    }

    /** Mirrored columns share a cosine and have opposite sines, which halves the work. */
    private void byProduct(double[] grid, int rows, double[][] parts) {
        double[] folded = new double[rows * half];
        for (int part = 0; part < 2; part++) {
            double sign = 1 - 2 * part;
            for (int j = 0; j < rows; j++) {
                for (int i = 0; i < half; i++) {
                    folded[j * half + i] = grid[j * columns + i]
                            + (i == 0 || 2 * i == columns ? 0 : sign * grid[(j + 1) * columns - i]);
                }
            }
            kernels.multiply(folded, waves[part], parts[part], half);
        }
    }
}
