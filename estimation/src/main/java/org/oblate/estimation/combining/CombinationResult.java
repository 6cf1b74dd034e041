package org.oblate.estimation.combining;

import java.util.List;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.solving.Solution;

/**
 * A joint solution and what each input gave to it.
 *
 * @param data the weighted sum, without any constraint
 * @param converged false if estimated weights were still changing at the last iteration
 */
public record CombinationResult(
        Solution solution, NormalEquations data, List<Contribution> contributions, boolean converged) {
    /**
     * One input's part in a solution.
     *
     * @param share of all parameters that the input determines; the shares add up to 1
     * @param varianceFactor of its residuals, before its weight
     */
    public record Contribution(String name, long observations, double weight, double share, double varianceFactor) {}

    public CombinationResult {
        contributions = List.copyOf(contributions);
    }
}
