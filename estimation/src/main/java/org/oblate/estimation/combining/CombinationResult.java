package org.oblate.estimation.combining;

import java.util.List;
import java.util.Map;
import org.oblate.core.harmonics.Coefficient;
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
     * @param lowDegreeShares its share in each of C̄20 and degree 1 that was estimated; for each, the shares add up to 1
     */
    public record Contribution(
            String name,
            long observations,
            double weight,
            double share,
            double varianceFactor,
            Map<Coefficient, Double> lowDegreeShares) {
        public Contribution {
            lowDegreeShares = Map.copyOf(lowDegreeShares);
        }

        public Contribution(String name, long observations, double weight, double share, double varianceFactor) {
            this(name, observations, weight, share, varianceFactor, Map.of());
        }
    }

    public CombinationResult {
        contributions = List.copyOf(contributions);
    }
}
