package org.oblate.orbit.perturbations;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;

/**
 * Zonals from arcs of orbits, from given rates, or from both.
 *
 * @param used the rates in the solution, in the order of its residuals
 */
public record ZonalFit(List<ArcRates> arcs, List<ObservedRate> used, int notChosen, ZonalSolution solution) {
    /** Theory lacks the products of J2 with other zonals, so each pass leaves up to 1 % of its correction. */
    private static final int PASSES = 4;

    /** The held field must have the GM, radius and tide system of the arcs' fields. */
    public static ZonalFit of(
            List<ArcForces> arcs,
            List<ObservedRate> given,
            Predicate<ObservedRate> chosen,
            Collection<Integer> degrees,
            GravityField held) {
        double[] correction = new double[Coefficient.countTo(2)];
        for (int pass = 1; ; pass++) {
            GravityField added = new GravityField(held.conventions(), correction);
            List<ArcRates> reduced = arcs.stream().map(arc -> arc.rates(added)).toList();
            List<ObservedRate> all = Stream.concat(
                            given.stream(), reduced.stream().flatMap(arc -> arc.rates().stream()))
                    .toList();
            List<ObservedRate> used = all.stream().filter(chosen).toList();
            ZonalSolution solution = ZonalSolution.of(used, degrees, held);
            if (arcs.isEmpty() || pass == PASSES) {
                return new ZonalFit(reduced, used, all.size() - used.size(), solution);
            }
            correction = new double[Coefficient.countTo(Collections.max(degrees))];
            for (ZonalSolution.Zonal zonal : solution.zonals()) {
                correction[Coefficient.c(zonal.degree(), 0).index()] =
                        (zonal.reference() - zonal.value()) / Math.sqrt(2 * zonal.degree() + 1);
            }
        }
    }
}
