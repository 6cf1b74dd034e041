package org.oblate.core.transform;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.HarmonicAttraction;
import org.oblate.core.harmonics.LegendreColumn;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;

/**
 * Spherical harmonic coefficients of global grids, exact up to the highest degree that the points determine.
 *
 * <p>Rows go through an FFT. Along a meridian, each order is a cosine or sine series, which N equally spaced rows fix up
 * to N terms. Its integral against a Legendre function is then a fixed quadratic form in the rows' values, so no
 * iteration is needed, and what lies above the wanted degree does not fold back. Several grids share each order's
 * Legendre functions.
 */
public final class GridAnalysis {
    private static final long BATCH_BYTES = 200_000_000;

    private final Lattice lattice;
    private final int degree;
    private final Workers workers;
    private final Kernels kernels = Kernels.best();
    private final RowSpectra spectra;
    private final double[] colatitudes;
    private final double[] rowWeights;

    /** For even and odd orders; empty for Gaussian rows, whose weights suffice. */
    private final List<double[]> forms;

    /** The coefficients of one grid, and the RMS of what they leave out, as a share of its standard deviation. */
    public static final class Result {
        private final double[] coefficients;
        private double meanSquare;

        private Result(int degree) {
            coefficients = new double[Coefficient.countTo(degree)];
        }

        /** In the grid's unit and the order of {@link Coefficient}. */
        public double[] coefficients() {
            return coefficients.clone();
        }

        public double residualShare() {
            double variance = meanSquare - coefficients[0] * coefficients[0];
            return variance > 0
                    ? Math.sqrt(Math.max(0, meanSquare - Rows.dot(coefficients, coefficients)) / variance)
                    : 0;
        }
    }

    public GridAnalysis(Lattice lattice, int degree, Workers workers) {
        int reach = Math.min(lattice.maxDegree(), HarmonicAttraction.MAX_DEGREE);
        InputException.require(
                degree >= 1 && degree <= reach,
                "degree " + degree + " is beyond the reach of a grid of " + lattice.rows() + " rows and "
                        + lattice.columns() + " columns, which is 1 to " + reach);
        this.lattice = lattice;
        this.degree = degree;
        this.workers = workers;
        this.spectra = new RowSpectra(lattice.columns(), degree, kernels);
        this.colatitudes = lattice.colatitudes();
        this.rowWeights = lattice.rowWeights();
        this.forms =
                lattice.kind() == Lattice.Kind.GAUSSIAN ? List.of() : workers.map(List.of(false, true), this::form);
    }

    /** How many grids to pass at once, for speed within bounded memory. */
    public int batchSize() {
        return (int) Math.max(2, Math.min(32, BATCH_BYTES / (8L * lattice.size())));
    }

    /** Cᵀ G C: C takes values to series terms, and G holds the terms' products, integrated with sin θ / 2. */
    private double[] form(boolean sine) {
        int n = lattice.rows();
        int first = sine ? 1 : 0;
        double[] series = new double[n * n];
        double[] transposed = new double[n * n];
        double[] products = new double[n * n];
        for (int i = 0; i < n; i++) {
            int k = first + i;
            boolean exists = !sine || lattice.kind() == Lattice.Kind.CENTRES || k < n - 1;
            for (int j = 0; j < n; j++) {
                double angle = k * colatitudes[j];
                series[i * n + j] =
                        exists ? lattice.seriesWeight(k, j) * (sine ? Math.sin(angle) : Math.cos(angle)) : 0;
                transposed[j * n + i] = series[i * n + j];
                products[i * n + j] = (integral(i - j) + (sine ? -1 : 1) * integral(k + first + j)) / 2;
            }
        }
        double[] half = new double[n * n];
        kernels.multiply(products, series, half, n);
        kernels.multiply(transposed, half, products, n);
        return products;
    }

    private static double integral(int k) {
        return k % 2 == 0 ? 1 / (1.0 - (double) k * k) : 0;
    }

    /** Analyses grids of finite values. */
    public List<Result> analyse(List<double[]> grids) {
        List<Result> results = grids.stream().map(grid -> new Result(degree)).toList();
        List<double[][]> weighted = workers.map(
                IntStream.range(0, grids.size()).boxed().toList(), i -> weighted(grids.get(i), results.get(i)));
        workers.forEach(IntStream.rangeClosed(0, degree).boxed().toList(), m -> project(m, weighted, results));
        return results;
    }

    /** For each parity: by order, the weighted cosine and then sine amplitudes of all rows. */
    private double[][] weighted(double[] grid, Result result) {
        int n = lattice.rows();
        int columns = lattice.columns();
        double[][] amplitudes = {new double[(degree / 2 + 1) * 2 * n], new double[(degree + 1) / 2 * 2 * n]};
        double[] cos = IntStream.rangeClosed(0, degree)
                .mapToDouble(m -> Math.cos(Math.toRadians(m * lattice.firstLongitude() % 360)) / columns)
                .toArray();
        double[] sin = IntStream.rangeClosed(0, degree)
                .mapToDouble(m -> Math.sin(Math.toRadians(m * lattice.firstLongitude() % 360)) / columns)
                .toArray();
        double[][] parts = spectra.of(grid);
        double[] row = new double[columns];
        for (int j = 0; j < n; j++) {
            System.arraycopy(grid, j * columns, row, 0, columns);
            double aboveDegree = Rows.dot(row, row) / columns;

            for (int m = 0; m <= degree; m++) {
                double real = parts[0][j * (degree + 1) + m];
                double imaginary = parts[1][j * (degree + 1) + m];
                double c = real * cos[m] + imaginary * sin[m];
                double s = real * sin[m] - imaginary * cos[m];
                amplitudes[m % 2][(m / 2) * 2 * n + j] = c;
                amplitudes[m % 2][(m / 2 * 2 + 1) * n + j] = s;
                aboveDegree -= (m == 0 ? 1 : 2) * (c * c + s * s);
            }
            result.meanSquare += rowWeights[j] * aboveDegree;
        }
        double[][] weighted = {new double[amplitudes[0].length], new double[amplitudes[1].length]};
        for (int parity = 0; parity < 2; parity++) {
            double[] plain = amplitudes[parity];
            if (forms.isEmpty()) {
                Arrays.setAll(weighted[parity], i -> plain[i] * rowWeights[i % n]);
            } else {
                kernels.multiply(plain, forms.get(parity), weighted[parity], n);
            }
            result.meanSquare += 2 * Rows.dot(plain, weighted[parity]);
        }
        result.meanSquare -= Rows.dot(Arrays.copyOf(amplitudes[0], n), weighted[0]);
        return weighted;
    }

    private void project(int m, List<double[][]> weighted, List<Result> results) {
        int rows = lattice.rows();
        int width = 2 * results.size();
        double[] gathered = new double[rows * width];
        for (int column = 0; column < width; column++) {
            double[] source = weighted.get(column / 2)[m % 2];
            int start = (m / 2 * 2 + column % 2) * rows;
            for (int j = 0; j < rows; j++) {
                gathered[j * width + column] = source[start + j];
            }
        }
        double[] sums = new double[(degree - m + 1) * width];
        kernels.multiply(LegendreColumn.of(m, degree, colatitudes), gathered, sums, rows);
        for (int column = 0; column < width; column += m == 0 ? 2 : 1) {
            double[] coefficients = results.get(column / 2).coefficients;
            for (int n = m; n <= degree; n++) {
                coefficients[n * n + (m == 0 ? 0 : 2 * m - 1 + column % 2)] = sums[(n - m) * width + column];
            }
        }
    }
}
