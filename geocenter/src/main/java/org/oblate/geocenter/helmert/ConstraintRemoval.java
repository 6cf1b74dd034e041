package org.oblate.geocenter.helmert;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.estimation.sinex.SinexConstraints;
import org.oblate.estimation.sinex.SinexEstimate;
import org.oblate.estimation.sinex.SinexSolution;

/**
 * Exchanges a solution's stated constraints for loose ones, since a free laser network has no orientation. If that takes
 * the weights ΔP from estimates x with covariance C and a priori values x₀, then C′ = (C⁻¹ − ΔP)⁻¹ and
 * x′ = x + C′ ΔP (x − x₀).
 */
final class ConstraintRemoval {
    /** In m. A constraint looser than this takes a thousandth of a week's translation. */
    private static final double TIGHT_SIGMA = 0.5;

    /** In m. Under a tighter constraint, what the data say is lost in the rounding of the file. */
    private static final double TIGHTEST_SIGMA = 0.9e-5;

    /** In m: the standard deviation of rounding a coordinate to SINEX's fifteen digits. */
    private static final double ROUNDING = 1e-8 / Math.sqrt(12);

    /** In m. An a priori value further from its estimate was not the one used. */
    private static final double MAX_CORRECTION = 10;

    /** By type and unit: what a metre at the Earth's surface amounts to. Others, such as biases, keep their constraints. */
    private static final Map<String, Double> PER_METRE =
            Map.of("STAX m", 1.0, "STAY m", 1.0, "STAZ m", 1.0, "XPO mas", 30.0, "YPO mas", 30.0, "LOD ms", 2.0);

    /** In m. The second serves where rounded weights leave the orientation less than nothing. */
    private static final List<Double> LOOSE_SIGMAS = List.of(1.0, 0.1);

    private final SinexSolution solution;
    private final List<SinexEstimate> estimates;
    private final SinexConstraints stated;

    /** The solution to use, which is the given one unless its constraints were removed. */
    record Outcome(SinexSolution solution, Constraints constraints) {}

    private ConstraintRemoval(SinexSolution solution, SinexConstraints stated) {
        this.solution = solution;
        this.estimates = solution.estimates();
        this.stated = stated;
    }

    static Outcome of(SinexSolution solution, Path file) {
        try {
            return new ConstraintRemoval(solution, SinexConstraints.read(file, solution.estimates())).remove();
        } catch (InputException e) {
            return new Outcome(solution, new Constraints(Constraints.State.KEPT, String.valueOf(e.getMessage())));
        }
    }

    private IntStream coordinates() {
        return IntStream.range(0, estimates.size())
                .filter(i -> estimates.get(i).type().matches("STA[XYZ]"));
    }

    private boolean isTighterThan(int index, double sigma) {
        return stated.weights().get(index, index) * sigma * sigma > 1;
    }

    private Outcome remove() {
        for (SinexEstimate entry : stated.unmatched()) {
            InputException.require(
                    !entry.type().matches("STA[XYZ]|T[XYZ]") || entry.sigma() >= TIGHT_SIGMA,
                    "SOLUTION/APRIORI constrains " + entry.type() + " " + entry.code()
                            + ", which has no estimate of that name and epoch");
        }
        if (coordinates().noneMatch(i -> isTighterThan(i, TIGHT_SIGMA))) {
            InputException.require(
                    coordinates().allMatch(i -> estimates.get(i).constraint() == 2),
                    "the file marks stations as constrained, but states no such constraint in SOLUTION/APRIORI");
            // They must stay: the a priori values in the ILRS's combined solutions are not the stations' own.
            return new Outcome(solution, Constraints.LOOSE);
        }
        InputException.require(solution.hasMatrix(), "the file has no SOLUTION/MATRIX_ESTIMATE");
        coordinates().forEach(this::requireRemovable);
        SymmetricMatrix normal =
                NetworkOffsets.factor(solution.covariance(), "the estimates").inverse();
        for (double factor : weightFactors()) {
            for (double loose : LOOSE_SIGMAS) {
                Optional<SinexSolution> freed = without(excess(factor, loose), normal);
                if (freed.isPresent()) {
                    return new Outcome(
                            freed.get(), new Constraints(Constraints.State.REMOVED, describe(factor, loose)));
                }
            }
        }
        throw new InputException("the stated constraints are tighter than the covariance of the estimates allows");
    }

    private void requireRemovable(int index) {
        SinexEstimate estimate = estimates.get(index);
        String station = "station " + estimate.code();
        InputException.require(
                !isTighterThan(index, TIGHTEST_SIGMA),
                station + " is held to under 0.01 mm, so that the file's digits no longer carry its data");
        InputException.require(
                estimate.constraint() != 0 || stated.weights().get(index, index) > 0,
                station + " is marked as fixed, and has no a priori sigma");
        InputException.require(
                !isTighterThan(index, LOOSE_SIGMAS.get(0)) || Math.abs(correction(index)) <= MAX_CORRECTION,
                "the a priori position of " + station + " is over " + MAX_CORRECTION + " m from its estimate");
    }

    private double correction(int index) {
        return estimates.get(index).value() - stated.values().get(index);
    }

    /**
     * An a priori matrix is scaled like the covariance of the estimates. Bare sigmas may lack the variance factor, as
     * Bernese's do. Too great a weight shows by leaving no valid covariance, so the greater is tried first.
     */
    private double[] weightFactors() {
        double other = stated.hasMatrix() ? 1 : 1 / stated.varianceFactor();
        return DoubleStream.of(Math.max(1, other), Math.min(1, other))
                .distinct()
                .toArray();
    }

    /** The stated weights, less those that stay. */
    private SymmetricMatrix excess(double factor, double loose) {
        SymmetricMatrix excess = new SymmetricMatrix(estimates.size());
        double[] perMetre = estimates.stream()
                .mapToDouble(each ->
                        PER_METRE.getOrDefault(each.type() + " " + each.unit().toLowerCase(Locale.ROOT), 0.0))
                .toArray();
        for (int i = 0; i < perMetre.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (perMetre[i] > 0 || perMetre[j] > 0) {
                    excess.set(i, j, factor * stated.weights().get(i, j));
                }
            }
            if (perMetre[i] > 0) {
                excess.set(i, i, Math.max(0, excess.get(i, i) - Math.pow(loose * perMetre[i], -2)));
            }
        }
        return excess;
    }

    private Optional<SinexSolution> without(SymmetricMatrix excess, SymmetricMatrix normal) {
        SymmetricMatrix remaining = normal.copy();
        remaining.add(-1, excess);
        Cholesky factor;
        try {
            factor = new Cholesky(remaining, Kernels.best());
        } catch (NotPositiveDefiniteException e) {
            return Optional.empty();
        }
        int size = estimates.size();
        double[] shift = factor.solve(excess.times(
                IntStream.range(0, size).mapToDouble(this::correction).toArray()));
        SymmetricMatrix covariance = factor.inverse();
        coordinates().forEach(index -> {
            // Removal magnifies the rounding of each coordinate, up to the size of the noise.
            double[] error = factor.solve(IntStream.range(0, size)
                    .mapToDouble(i -> normal.get(i, index))
                    .toArray());
            Rows.scale(error, ROUNDING);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance.add(i, j, error[i] * error[j]);
                }
            }
        });
        return Optional.of(new SinexSolution(
                solution.agency(),
                solution.span(),
                IntStream.range(0, size)
                        .mapToObj(i -> estimates
                                .get(i)
                                .with(estimates.get(i).value() + shift[i], Math.sqrt(covariance.get(i, i))))
                        .toList(),
                covariance,
                true));
    }

    private String describe(double factor, double loose) {
        return "as stated by " + (stated.hasMatrix() ? "SOLUTION/MATRIX_APRIORI" : "the a priori sigmas")
                + (factor == 1 ? "" : " and the variance factor") + "; " + loose + " m was put in their place";
    }
}
