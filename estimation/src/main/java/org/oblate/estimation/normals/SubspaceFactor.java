package org.oblate.estimation.normals;

import java.util.List;
import java.util.stream.IntStream;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;

/** Solves normal equations with the unknowns held at zero along some directions. Without any, it is a plain Cholesky factor. */
public final class SubspaceFactor {
    private final List<double[]> excluded;
    private final double[] stiffness;
    private final Cholesky factor;

    /**
     * Factors P N P + D S Dᵀ, where P projects the directions D out and S only keeps the sum regular.
     *
     * @param matrix N, which is changed if there are directions
     * @param excluded orthonormal
     */
    public SubspaceFactor(SymmetricMatrix matrix, List<double[]> excluded, Kernels kernels)
            throws NotPositiveDefiniteException {
        this.excluded = List.copyOf(excluded);
        this.stiffness = excluded.stream()
                .mapToDouble(direction -> IntStream.range(0, direction.length)
                        .mapToDouble(i -> direction[i] * direction[i] * matrix.get(i, i))
                        .sum())
                .toArray();
        for (int k = 0; k < stiffness.length; k++) {
            double[] direction = excluded.get(k);
            double[] product = matrix.times(direction);
            Rows.add(product, -(Rows.dot(product, direction) + stiffness[k]) / 2, direction);
            subtractBothWays(matrix, direction, product);
        }
        this.factor = new Cholesky(matrix, kernels);
    }

    /** M ← M − d uᵀ − u dᵀ, for a sparse d. */
    private static void subtractBothWays(SymmetricMatrix matrix, double[] direction, double[] other) {
        for (int i = 0; i < direction.length; i++) {
            for (int j = 0; direction[i] != 0 && j < other.length; j++) {
                matrix.add(i, j, -(i == j ? 2 : 1) * direction[i] * other[j]);
            }
        }
    }

    public double[] solve(double[] rightSide) {
        return projected(factor.solve(projected(rightSide.clone())));
    }

    private double[] projected(double[] vector) {
        excluded.forEach(direction -> Rows.add(vector, -Rows.dot(direction, vector), direction));
        return vector;
    }

    /** The cofactors of the solution; zero along the excluded directions. */
    public SymmetricMatrix inverse() {
        SymmetricMatrix inverse = factor.inverse();
        for (int k = 0; k < stiffness.length; k++) {
            double[] half = excluded.get(k).clone();
            Rows.scale(half, 0.5 / stiffness[k]);
            subtractBothWays(inverse, excluded.get(k), half);
        }
        return inverse;
    }
}
