package org.oblate.estimation.solving;

import java.util.Arrays;
import java.util.List;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.SubspaceFactor;

/** Solves normal equations, with the full covariance. */
public final class Solver {
    /** A variance this many times that of the parameter estimated alone has at most two good digits. */
    private static final double MAX_VARIANCE_INFLATION = 1e13;

    private final Kernels kernels;

    public Solver(Kernels kernels) {
        this.kernels = kernels;
    }

    /**
     * Solves without constraints.
     *
     * @throws SingularSystemException if the data do not determine all parameters
     */
    public Solution solve(NormalEquations equations) {
        return solve(equations, List.of());
    }

    /** As above, with no correction along the given orthonormal directions. */
    public Solution solve(NormalEquations equations, List<double[]> excluded) {
        NormalSystem system = equations.system();
        long redundancy = system.observations() - system.eliminated() - system.size() + excluded.size();
        if (redundancy <= 0) {
            throw Singularity.tooFewObservations(equations);
        }
        SubspaceFactor factor;
        try {
            factor = system.factor(excluded, kernels);
        } catch (NotPositiveDefiniteException e) {
            throw Singularity.atRow(equations, e.row(), kernels);
        }
        SymmetricMatrix cofactors = factor.inverse();
        double[] inflation = new double[system.size()];
        Arrays.setAll(inflation, i -> cofactors.get(i, i) * system.element(i, i));
        if (Arrays.stream(inflation).anyMatch(value -> value > MAX_VARIANCE_INFLATION)) {
            throw Singularity.illConditioned(equations, inflation);
        }
        double[] corrections = factor.solve(system.rightSide());
        // Below this, the residuals' square sum is the rounding error of a difference.
        double residuals = Math.max(system.shiftedBy(corrections).squareSum(), 1e-15 * system.squareSum());
        return new Solution(equations, corrections, cofactors, residuals / redundancy, redundancy);
    }
}
