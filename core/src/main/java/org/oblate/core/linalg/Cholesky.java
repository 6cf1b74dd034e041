package org.oblate.core.linalg;

/** The factorisation A = L Lᵀ of a positive definite matrix. */
public final class Cholesky {
    /** A pivot this small, relative to its diagonal element, is rounding error. */
    private static final double MIN_RELATIVE_PIVOT = 1e-13;

    private final SymmetricMatrix factor;
    private final Kernels kernels;

    /** Factors a copy of the matrix. The test for singularity does not depend on the units of the rows. */
    public Cholesky(SymmetricMatrix matrix, Kernels kernels) throws NotPositiveDefiniteException {
        this.kernels = kernels;
        this.factor = matrix.copy();
        int good = kernels.factor(factor);
        for (int i = 0; i < matrix.size(); i++) {
            if (i == good || !(factor.get(i, i) * factor.get(i, i) > MIN_RELATIVE_PIVOT * matrix.get(i, i))) {
                throw new NotPositiveDefiniteException(i);
            }
        }
    }

    /** An element of L, on or below the diagonal. */
    public double lower(int row, int column) {
        return factor.get(row, column);
    }

    /** Lᵀ, by rows. */
    public double[][] upper() {
        double[][] rows = new double[factor.size()][factor.size()];
        for (int j = 0; j < rows.length; j++) {
            int start = SymmetricMatrix.offset(j);
            for (int i = 0; i <= j; i++) {
                rows[i][j] = factor.packed[start + i];
            }
        }
        return rows;
    }

    /** A⁻¹ b. */
    public double[] solve(double[] b) {
        return solveUpper(solveLower(b));
    }

    /** L⁻¹ b. */
    public double[] solveLower(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            int row = SymmetricMatrix.offset(i);
            double sum = x[i];
            for (int j = 0; j < i; j++) {
                sum -= factor.packed[row + j] * x[j];
            }
            x[i] = sum / factor.packed[row + i];
        }
        return x;
    }

    /** L⁻ᵀ b. For unit white noise b, its covariance is A⁻¹. */
    public double[] solveUpper(double[] b) {
        double[] x = b.clone();
        for (int i = x.length - 1; i >= 0; i--) {
            int row = SymmetricMatrix.offset(i);
            x[i] /= factor.packed[row + i];
            for (int j = 0; j < i; j++) {
                x[j] -= factor.packed[row + j] * x[i];
            }
        }
        return x;
    }

    public SymmetricMatrix inverse() {
        SymmetricMatrix inverse = factor.copy();
        kernels.invertFactored(inverse);
        return inverse;
    }
}
