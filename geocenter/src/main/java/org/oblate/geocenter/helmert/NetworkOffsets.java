package org.oblate.geocenter.helmert;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.core.time.Interval;
import org.oblate.estimation.combining.Combination;
import org.oblate.estimation.combining.CombinationResult;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;
import org.oblate.estimation.sinex.SinexEstimate;
import org.oblate.estimation.sinex.SinexSolution;
import org.oblate.geocenter.stations.Site;
import org.oblate.geocenter.stations.StationFrame;

/**
 * A station solution as offsets from a frame, each at its own epoch, so that solutions of different epochs can be joined.
 *
 * @param sites as the frame has them
 * @param offsets frame less solution, in m: x, y and z of each site in turn
 * @param unmatched the solution's stations that the frame lacks, or that it holds a second time
 */
public record NetworkOffsets(
        Interval span, List<Site> sites, List<Double> offsets, SymmetricMatrix covariance, List<String> unmatched) {

    /** Several solutions as one, and what each gave to it. */
    public record Joined(
            NetworkOffsets network, List<CombinationResult.Contribution> contributions, boolean converged) {}

    public NetworkOffsets {
        sites = List.copyOf(sites);
        offsets = List.copyOf(offsets);
        unmatched = List.copyOf(unmatched);
    }

    /** Takes the station positions. Leaving out the other estimates leaves them free. */
    public static NetworkOffsets of(SinexSolution solution, StationFrame frame) {
        Map<String, int[]> stations = new LinkedHashMap<>();
        List<SinexEstimate> all = solution.estimates();
        for (int i = 0; i < all.size(); i++) {
            SinexEstimate each = all.get(i);
            if (each.type().matches("STA[XYZ]")) {
                InputException.require(
                        each.unit().equalsIgnoreCase("m") && !each.epoch().equals(LocalDateTime.MIN),
                        "station " + each.code() + " needs an epoch and the unit m");
                stations.computeIfAbsent(each.code() + " " + each.point() + " " + each.solution(), unused ->
                        new int[] {-1, -1, -1})[each.type().charAt(3) - 'X'] = i;
            }
        }
        InputException.require(!stations.isEmpty(), "it holds no station positions (STAX, STAY and STAZ)");
        List<Site> sites = new ArrayList<>();
        List<Double> offsets = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        stations.forEach((name, indices) -> {
            InputException.require(
                    Arrays.stream(indices).allMatch(i -> i >= 0), "station " + name + " lacks a coordinate");
            SinexEstimate x = all.get(indices[0]);
            frame.at(x.code(), x.point(), x.epoch())
                    .filter(site -> sites.stream().noneMatch(old -> key(old).equals(key(site))))
                    .ifPresentOrElse(
                            site -> {
                                sites.add(site);
                                IntStream.range(0, 3)
                                        .forEach(axis ->
                                                offsets.add(site.position().toArray()[axis]
                                                        - all.get(indices[axis]).value()));
                                Arrays.stream(indices).forEach(kept);
                            },
                            () -> unmatched.add(x.code()));
        });
        return new NetworkOffsets(
                solution.span(),
                sites,
                offsets,
                solution.covariance().select(kept.build().toArray()),
                unmatched);
    }

    private static String key(Site site) {
        return site.code() + ":" + site.point();
    }

    private static Stream<Parameter> parameters(Site site) {
        return Stream.of("X", "Y", "Z").map(axis -> new Parameter("STA" + axis + ":" + key(site)));
    }

    Vector3D offset(int site) {
        return new Vector3D(offsets.get(3 * site), offsets.get(3 * site + 1), offsets.get(3 * site + 2));
    }

    /**
     * Joins loosely constrained solutions, by name, with a variance component for each. Centres share their ranges, so
     * their agreement says nothing of the error. The components therefore set only relative weights, and the result is as
     * precise as one solution for each span that it covers.
     */
    public static Joined join(Map<String, NetworkOffsets> solutions) {
        Combination combination = new Combination();
        Map<String, Site> sites = new LinkedHashMap<>();
        solutions.forEach((name, each) -> {
            combination.add(name, () -> each.normals(name), OptionalDouble.empty());
            each.sites.forEach(site -> sites.putIfAbsent(key(site), site));
        });
        CombinationResult result = combination.solve();
        List<Parameter> parameters =
                sites.values().stream().flatMap(NetworkOffsets::parameters).toList();
        Interval span = solutions.values().stream()
                .map(NetworkOffsets::span)
                .reduce(Interval::union)
                .orElseThrow();
        double days = (double) solutions.values().stream()
                .map(each -> each.span.days())
                .flatMap(each -> each.first().datesUntil(each.last().plusDays(1)))
                .distinct()
                .count();
        double scale = result.contributions().stream()
                        .mapToDouble(each -> each.weight()
                                * Objects.requireNonNull(solutions.get(each.name()))
                                        .span
                                        .days()
                                        .days())
                        .sum()
                / days
                / result.solution().varianceFactor();
        SymmetricMatrix covariance = new SymmetricMatrix(parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            for (int j = 0; j <= i; j++) {
                covariance.set(i, j, scale * result.solution().covariance(parameters.get(i), parameters.get(j)));
            }
        }
        return new Joined(
                new NetworkOffsets(
                        span,
                        List.copyOf(sites.values()),
                        parameters.stream().map(result.solution()::value).toList(),
                        covariance,
                        solutions.values().stream()
                                .flatMap(each -> each.unmatched.stream())
                                .distinct()
                                .toList()),
                result.contributions(),
                result.converged());
    }

    /** Whether its covariance is positive definite, which {@link #join} needs of every part. */
    public boolean isJoinable() {
        try {
            return !sites.isEmpty() && new Cholesky(covariance, Kernels.best()).lower(0, 0) > 0;
        } catch (NotPositiveDefiniteException e) {
            return false;
        }
    }

    private NormalEquations normals(String name) {
        return observed(
                sites.stream().flatMap(NetworkOffsets::parameters).toList(),
                offsets.stream().mapToDouble(Double::doubleValue).toArray(),
                covariance,
                Provenance.of(span.days(), Conventions.STANDARD),
                name);
    }

    /** The normal equations, about zero, of values that were observed with this covariance. */
    static NormalEquations observed(
            List<Parameter> parameters,
            double[] values,
            SymmetricMatrix covariance,
            Provenance provenance,
            String name) {
        Cholesky factor = factor(covariance, name);
        double[] side = factor.solve(values);
        return new NormalEquations(
                parameters,
                new double[values.length],
                new NormalSystem(factor.inverse(), side, Rows.dot(side, values), values.length, 0),
                provenance);
    }

    static Cholesky factor(SymmetricMatrix covariance, String name) {
        try {
            return new Cholesky(covariance, Kernels.best());
        } catch (NotPositiveDefiniteException e) {
            throw new InputException("the covariance of " + name + " is not positive definite", e);
        }
    }
}
