package org.oblate.orbit.kinematic;

import org.oblate.core.numerics.Rows;

/** In-place operations on matrices of a few rows, stored by rows, for loops that run once an epoch. */
final class SmallMatrices {
    private SmallMatrices() {}

    /** Replaces the lower triangle by its Cholesky factor; false if the matrix is not positive definite. */
    static boolean factor(double[] matrix, int size) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = matrix[i * size + j];
                for (int k = 0; k < j; k++) {
                    sum -= matrix[i * size + k] * matrix[j * size + k];
                }
                if (i == j && !(sum > 0)) {
                    return false;
                }
                matrix[i * size + j] = i == j ? Math.sqrt(sum) : sum / matrix[j * size + j];
            }
        }
        return true;
    }

    /** Replaces the vector by L⁻¹ times it. */
    private static void solveLower(double[] factor, int size, double[] vector) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                vector[i] -= factor[i * size + j] * vector[j];
            }
            vector[i] /= factor[i * size + i];
        }
    }

    /** The inverse of a lower triangle of size 3. */
    static double[] invertLower(double[] l) {
        double a = 1 / l[0];
        double b = 1 / l[4];
        double c = 1 / l[8];
        return new double[] {a, 0, 0, -l[3] * a * b, b, 0, (l[3] * l[7] * b - l[6]) * a * c, -l[7] * b * c, c};
    }

    /** vᵀ M⁻¹ v, or zero if M is not positive definite. Overwrites both. */
    static double normalisedSquare(double[] matrix, double[] vector) {
        if (!factor(matrix, vector.length)) {
            return 0;
        }
        solveLower(matrix, vector.length, vector);
        return Rows.dot(vector, vector);
    }

    static void transpose(double[][] square) {
        for (int i = 1; i < square.length; i++) {
            double[] row = square[i];
            for (int j = 0; j < i; j++) {
                double value = row[j];
                row[j] = square[j][i];
                square[j][i] = value;
            }
        }
    }
}
