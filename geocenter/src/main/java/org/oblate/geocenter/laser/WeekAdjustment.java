package org.oblate.geocenter.laser;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.estimation.combining.Elimination;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;

/** The joint solution of a week's arcs: linear least squares, repeated until screening and weights have settled. */
final class WeekAdjustment {
    private static final int MIN_ITERATIONS = 5;
    private static final int MAX_ITERATIONS = 15;

    /** In m. A week that fits worse holds no geocenter. */
    private static final double MAX_RMS = 0.5;

    final List<PassRows> passes;
    private final Map<Unknown, Integer> places = new LinkedHashMap<>();
    private final List<Unknowns.Condition> conditions;
    private Map<String, StationNoise.Level> noise = Map.of();
    private double[] corrections = new double[0];
    private SymmetricMatrix covariance = new SymmetricMatrix(0);

    /**
     * Solves.
     *
     * @throws FitFailure if the result fits too few points, or fits them badly
     */
    WeekAdjustment(List<PassEquations> equations, Unknowns unknowns, double minElevation) {
        Set<String> free = equations.stream()
                .map(PassEquations::tracked)
                .filter(TrackedPass::freeBias)
                .map(TrackedPass::group)
                .collect(Collectors.toSet());
        passes = equations.stream()
                .map(pass -> new PassRows(
                        pass,
                        unknowns.columns(pass, free.contains(pass.tracked().group())),
                        unknown -> places.computeIfAbsent(unknown, unused -> places.size()),
                        minElevation))
                .toList();
        conditions = unknowns.conditions(equations);
        for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
            // Until biases and stations have had their say, a large residual may be no outlier.
            int changed = iteration <= 2 ? screenCoarsely() : StationNoise.screen(passes);
            if (changed == 0 && iteration > MIN_ITERATIONS) {
                break;
            }
            noise = StationNoise.estimate(passes);
            solve();
        }
        check();
    }

    private int screenCoarsely() {
        StationNoise.screen(passes);
        return passes.stream()
                .filter(pass -> pass.count() == 0)
                .mapToInt(pass -> pass.screen(2 * MAX_RMS))
                .sum();
    }

    private RowSum sum(boolean steadied) {
        RowSum sum = new RowSum(places.size());
        passes.forEach(pass -> pass.addTo(sum, noise(pass.group())));
        places.forEach((unknown, place) -> {
            if (steadied || !unknown.isCoefficient()) {
                sum.add(place, unknown.target(), unknown.sigma());
            }
        });
        for (Unknowns.Condition condition : conditions) {
            sum.add(
                    condition.factors().keySet().stream().mapToInt(this::place).toArray(),
                    condition.factors().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                    0,
                    condition.sigma());
        }
        return sum;
    }

    private void solve() {
        RowSum sum = sum(true);
        Cholesky factor = sum.factor();
        corrections = factor.solve(sum.rightSide());
        covariance = factor.inverse();
        passes.forEach(pass -> pass.update(corrections, covariance));
    }

    private void check() {
        long all = passes.stream().mapToLong(pass -> pass.used.length).sum();
        double[] used = passes.stream()
                .flatMapToDouble(pass -> pass.inUse().mapToDouble(i -> pass.residuals[i]))
                .toArray();
        double rms = Math.sqrt(Rows.dot(used, used) / used.length);
        if (2L * used.length < all || !(rms < MAX_RMS)) {
            throw new FitFailure(String.format(
                    Locale.ROOT,
                    "the solution does not converge: %d of %d points fit, to %.3g m RMS",
                    used.length,
                    all,
                    rms));
        }
    }

    private int place(Unknown unknown) {
        return Objects.requireNonNull(places.get(unknown), unknown.name());
    }

    StationNoise.Level noise(String group) {
        return Objects.requireNonNull(noise.get(group));
    }

    List<Unknown> unknowns() {
        return List.copyOf(places.keySet());
    }

    boolean has(Unknown unknown) {
        return places.containsKey(unknown);
    }

    double correction(Unknown unknown) {
        return corrections[place(unknown)];
    }

    SymmetricMatrix covariance(List<Unknown> chosen) {
        return covariance.select(chosen.stream().mapToInt(this::place).toArray());
    }

    /** The equations of the Stokes coefficients, with all else eliminated. */
    NormalEquations normals(GravityField apriori, Provenance provenance) {
        List<Parameter> parameters =
                places.keySet().stream().map(Unknown::parameter).toList();
        double[] values = parameters.stream()
                .mapToDouble(
                        parameter -> parameter.coefficient().map(apriori::value).orElse(0.0))
                .toArray();
        return Elimination.eliminate(
                new NormalEquations(parameters, values, sum(false).system(), provenance),
                parameter -> parameter.coefficient().isEmpty(),
                Kernels.best());
    }
}
