package org.oblate.estimation.observations;

/**
 * Removes a block's local parameters from its rows as they stream by. Givens rotations turn each row against the
 * triangle of those before it; what is left concerns the global parameters alone and is still white. Unlike reducing
 * the normal matrix afterwards, this subtracts no large sums, and a local parameter that is undetermined does no harm.
 */
public final class LocalElimination {
    private final ObservationBlock block;
    private final int firstLocal;
    private final double[][] triangle;

    private long rows;
    private int eliminated;

    public LocalElimination(ObservationBlock block, int globalCount) {
        this.block = block;
        this.firstLocal = globalCount + 1;
        this.triangle = new double[block.localCount()][rowLength()];
    }

    /** The length of the array that {@link #next} needs. */
    public int rowLength() {
        return firstLocal + block.localCount();
    }

    /** Fills global partials and observation of the next reduced row; returns false when there is none. */
    public boolean next(double[] row) {
        while (block.next(row)) {

            rows++;
            if (reduce(row)) {
                return true;
            }
        }
        return false;
    }

    /** Returns false if the row was used up to determine a local parameter. */
    private boolean reduce(double[] row) {
        for (int k = 0; k < triangle.length; k++) {
            double[] pivotRow = triangle[k];
            double pivot = pivotRow[firstLocal + k];
            double entry = row[firstLocal + k];
            if (entry == 0) {
                continue;
            }
            double norm = Math.sqrt(pivot * pivot + entry * entry);
            rotate(pivotRow, row, pivot / norm, entry / norm);
            if (pivot == 0) {
                eliminated++;
                return false;
            }
        }
        return true;
    }

    private static void rotate(double[] upper, double[] lower, double cos, double sin) {
        for (int j = 0; j < upper.length; j++) {
            double a = upper[j];
            double b = lower[j];
            upper[j] = cos * a + sin * b;
            lower[j] = cos * b - sin * a;
        }
    }

    /** The observations read so far: rows passed on, rows used up here, and rows that the block saved. */
    public long observations() {
        return rows + block.rowsSaved();
    }

    /** The local parameters that the rows so far have determined. */
    public int eliminated() {
        return eliminated;
    }

    /** Reads a block that has no global parameters to its end, and returns its local ones; zero if undetermined. */
    public static double[] solve(ObservationBlock block) {
        LocalElimination elimination = new LocalElimination(block, 0);
        double[] row = new double[elimination.rowLength()];
        while (block.next(row)) {
            elimination.reduce(row);
        }
        double[] locals = new double[block.localCount()];
        for (int k = locals.length - 1; k >= 0; k--) {
            double[] pivotRow = elimination.triangle[k];
            double sum = pivotRow[0];
            for (int j = k + 1; j < locals.length; j++) {
                sum -= pivotRow[1 + j] * locals[j];
            }
            locals[k] = pivotRow[1 + k] == 0 ? 0 : sum / pivotRow[1 + k];
        }
        return locals;
    }
}
