package org.oblate.estimation.normals;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;

/**
 * The numbers of a least-squares problem, AᵀA, Aᵀl and lᵀl, for whitened rows. It takes over the matrix it is given,
 * which is too large to copy in passing: change that matrix no further.
 */
public final class NormalSystem {
    final SymmetricMatrix matrix;
    private final double[] rightSide;
    private final double squareSum;
    private final long observations;
    private final long eliminated;
    private final LastingErrors lasting;

    /**
     * Gathers the sums.
     *
     * @param observations the number of rows, before any elimination
     * @param eliminated the number of parameters already eliminated
     */
    public NormalSystem(
            SymmetricMatrix matrix, double[] rightSide, double squareSum, long observations, long eliminated) {
        this(matrix, rightSide, squareSum, observations, eliminated, LastingErrors.NONE);
    }

    /** As above, with errors that the rows' noise does not hold. */
    public NormalSystem(
            SymmetricMatrix matrix,
            double[] rightSide,
            double squareSum,
            long observations,
            long eliminated,
            LastingErrors lasting) {
        lasting.requireLength(matrix.size());
        if (rightSide.length != matrix.size()) {
            throw new IllegalArgumentException(
                    "expected a right side of length " + matrix.size() + ", got " + rightSide.length);
        }
        this.matrix = matrix;
        this.rightSide = rightSide.clone();
        this.squareSum = squareSum;
        this.observations = observations;
        this.eliminated = eliminated;
        this.lasting = lasting;
    }

    public int size() {
        return rightSide.length;
    }

    public double element(int row, int column) {
        return matrix.get(row, column);
    }

    /** What the right side gains if one unknown is larger by {@code change}. */
    public double[] column(int unknown, double change) {
        return IntStream.range(0, size())
                .mapToDouble(i -> change * matrix.get(i, unknown))
                .toArray();
    }

    /** A copy of AᵀA. */
    public SymmetricMatrix matrix() {
        return matrix.copy();
    }

    public double[] rightSide() {
        return rightSide.clone();
    }

    public double squareSum() {
        return squareSum;
    }

    public long observations() {
        return observations;
    }

    public long eliminated() {
        return eliminated;
    }

    public LastingErrors lastingErrors() {
        return lasting;
    }

    public NormalSystem withLastingErrors(LastingErrors errors) {
        return new NormalSystem(matrix, rightSide, squareSum, observations, eliminated, errors);
    }

    /** Factors AᵀA. */
    public Cholesky factor(Kernels kernels) throws NotPositiveDefiniteException {
        return new Cholesky(matrix, kernels);
    }

    /** Factors AᵀA without the given orthonormal directions. */
    public SubspaceFactor factor(List<double[]> excluded, Kernels kernels) throws NotPositiveDefiniteException {
        return new SubspaceFactor(excluded.isEmpty() ? matrix : matrix.copy(), excluded, kernels);
    }

    /** The same problem for unknowns counted from {@code shift}. Its square sum is that of the residuals there. */
    public NormalSystem shiftedBy(double[] shift) {
        double[] product = matrix.times(shift);
        double[] shifted = new double[size()];
        double sum = squareSum;
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = rightSide[i] - product[i];
            sum -= shift[i] * (rightSide[i] + shifted[i]);
        }
        return new NormalSystem(matrix, shifted, sum, observations, eliminated, lasting);
    }

    /** The problem with each column of A multiplied by a factor. */
    public NormalSystem scaledBy(double[] factors) {
        SymmetricMatrix scaled = matrix.copy();
        scaled.scale(factors);
        UnaryOperator<double[]> scale = side -> IntStream.range(0, size())
                .mapToDouble(i -> side[i] * factors[i])
                .toArray();
        return new NormalSystem(
                scaled, scale.apply(rightSide), squareSum, observations, eliminated, lasting.map(scale));
    }

    /** The problem for the chosen unknowns, with all others held at zero. */
    public NormalSystem select(int[] indices) {
        UnaryOperator<double[]> pick =
                side -> Arrays.stream(indices).mapToDouble(i -> side[i]).toArray();
        return new NormalSystem(
                matrix.select(indices), pick.apply(rightSide), squareSum, observations, eliminated, lasting.map(pick));
    }
}
