package org.oblate.estimation.iterative;

import java.util.List;
import org.oblate.core.harmonics.GravityField;

/**
 * A field from conjugate gradients.
 *
 * @param field its sigmas are approximate: they ignore correlations between orders, and so are somewhat too small
 * @param remaining the RMS of the last step's error, in sigmas
 * @param excluded how many Slepian functions were left out
 * @param dampedOrders those that the data leave singular. They were damped just enough to solve, and mean little
 */
public record IterativeSolution(
        GravityField field,
        long observations,
        double varianceFactor,
        int iterations,
        double remaining,
        boolean converged,
        int excluded,
        List<Integer> dampedOrders) {

    public IterativeSolution {
        dampedOrders = List.copyOf(dampedOrders);
    }
}
