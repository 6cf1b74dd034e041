package org.oblate.estimation.combining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Problems;
import org.oblate.estimation.normals.Provenance;
import org.oblate.estimation.solving.Solution;

class CombinationTest {
    private static final OptionalDouble ONE = OptionalDouble.of(1);
    private static final List<Parameter> ABC = Problems.named("a", "b", "c");

    private static Combination of(NormalEquations equations) {
        return new Combination().add("only", () -> equations, ONE);
    }

    @Test
    void varianceComponentsFindEachInputsNoise() {
        double[] truth = {1, 2, 3};
        CombinationResult result = new Combination()
                .add(
                        "good",
                        () -> Problems.normals(ABC, new double[3], Problems.rows(4000, truth, 0.01, 1)),
                        OptionalDouble.empty())
                .add(
                        "poor",
                        () -> Problems.normals(ABC, truth, Problems.rows(4000, truth, 0.05, 2)),
                        OptionalDouble.empty())
                .solve();
        assertThat(result.converged()).isTrue();
        assertThat(result.contributions().get(0).weight()).isCloseTo(1e4, withinPercentage(7));
        assertThat(result.contributions().get(1).weight()).isCloseTo(400, withinPercentage(7));
        assertThat(result.contributions().get(1).share()).isCloseTo(1.0 / 26, withinPercentage(10));
        assertThat(result.solution().varianceFactor()).isCloseTo(1, within(1e-3));
    }

    @Property(seed = "1", tries = 20)
    void eliminatingChangesNoOtherParameter(@ForAll long seed) {
        NormalEquations equations =
                Problems.normals(ABC, new double[] {5, 6, 7}, Problems.rows(30, new double[] {1, 2, 3}, 0.1, seed));
        Solution reduced = of(equations).eliminate(ABC.get(1)::equals).solve().solution();
        assertThat(reduced.parameters()).containsExactly(ABC.get(0), ABC.get(2));
        Problems.assertSame(reduced, Problems.solve(equations));
    }

    @Test
    void fixingEqualsMovingTheParameterToTheObservations() {
        double[][] rows = Problems.rows(30, new double[] {1, 2, 3}, 0.1, 1);
        double[][] moved = Arrays.stream(rows)
                .map(row -> new double[] {row[0], row[2], row[3] - 2.5 * row[1]})
                .toArray(double[][]::new);
        Problems.assertSame(
                of(Problems.normals(ABC, new double[] {5, 6, 7}, rows))
                        .fix(ABC.get(1), 2.5)
                        .solve()
                        .solution(),
                Problems.solve(Problems.normals(Problems.named("a", "c"), new double[2], moved)));
    }

    /** Each coefficient is observed directly, twice, with a joint sigma. */
    private static NormalEquations observed(
            List<Parameter> parameters, double[] apriori, double[] values, double sigma) {
        int size = parameters.size();
        double[][] rows = new double[2 * size][size + 1];
        for (int i = 0; i < rows.length; i++) {
            rows[i][i / 2] = 1 / (Math.sqrt(2) * sigma);
            rows[i][size] = values[i / 2] * rows[i][i / 2] + (i % 2 == 0 ? 1 : -1) * Math.sqrt(0.5);
        }
        return Problems.normals(parameters, apriori, rows);
    }

    @ParameterizedTest
    @CsvSource({"KAULA,ZERO,1e-7,1", "KAULA,BACKGROUND,1e-7,4", "TIKHONOV,BACKGROUND,1e-9,1e-4"})
    void constraintGivesTheWeightedMeanOfDataAndTarget(
            Constraint.Rule rule, Constraint.Target target, double ruleSigma, double weight) {
        List<Parameter> parameters = Problems.named("C_2_0", "C_10_0");
        Solution solution = of(observed(parameters, new double[] {1e-7, 1e-7}, new double[] {3e-7, 3e-7}, 1e-7))
                .constrain(new Constraint(rule, 3, target, OptionalDouble.of(weight)))
                .solve()
                .solution();
        double pull = weight * Math.pow(1e-7 / ruleSigma, 2);
        assertThat(solution.value(parameters.get(0))).isCloseTo(3e-7, within(1e-18));
        assertThat(solution.value(parameters.get(1)))
                .isCloseTo((3e-7 + pull * (target == Constraint.Target.ZERO ? 0 : 1e-7)) / (1 + pull), within(1e-18));
    }

    @Test
    void estimatedConstraintWeightFindsTheSizeOfTheSignal() {
        List<Parameter> parameters = Parameter.coefficients(2, 24);
        SplittableRandom random = new SplittableRandom(1);
        double[] values = DoubleStream.generate(() -> 2e-10 * random.nextGaussian() + 1e-10 * random.nextGaussian())
                .limit(parameters.size())
                .toArray();
        CombinationResult result = of(observed(parameters, new double[values.length], values, 1e-10))
                .constrain(new Constraint(
                        Constraint.Rule.TIKHONOV, 2, Constraint.Target.BACKGROUND, OptionalDouble.empty()))
                .solve();
        assertThat(result.contributions().get(1).weight()).isCloseTo(25, withinPercentage(20));
    }

    @Test
    void meanTrendAndAnnualTermsComeBackThroughAnIcgemFile(@TempDir Path folder) {
        LocalDate reference = LocalDate.of(2020, 3, 1);
        DoubleUnaryOperator truth =
                t -> 1e-10 * (5 + 2 * t + 3 * Math.cos(2 * Math.PI * t) - 4 * Math.sin(2 * Math.PI * t));
        TimeVariation variation = new TimeVariation(
                List.of(TimeVariation.Term.TREND, TimeVariation.Term.ANNUAL_COS, TimeVariation.Term.ANNUAL_SIN),
                2,
                reference);
        Combination combination = new Combination().vary(variation);
        for (int month = 0; month < 30; month++) {
            DaySpan span = new DaySpan(
                    LocalDate.of(2019, 1, 1).plusMonths(month),
                    LocalDate.of(2019, 2, 1).plusMonths(month).minusDays(1));
            double start = ChronoUnit.DAYS.between(reference, span.first());
            double mean = LongStream.range(0, 24 * span.days())
                    .mapToDouble(hour -> truth.applyAsDouble((start + (hour + 0.5) / 24) / 365.25))
                    .average()
                    .orElseThrow();
            NormalEquations equations = observed(
                            Problems.named("S_2_1", "C_3_0"),
                            new double[] {1e-11 * month, 0},
                            new double[] {mean, 7e-10},
                            1e-11)
                    .withProvenance(Provenance.of(span, Conventions.STANDARD));
            combination.add(span.toString(), () -> equations, ONE);
        }
        Solution solution = combination.solve().solution();
        assertThat(solution.parameters()).hasSize(5);
        Path file = folder.resolve("model.gfc");
        IcgemWriter.write(file, "model", solution.field(), reference, variation.of(solution), List.of());
        GravityField later = IcgemReader.read(file).at(reference.plusDays(100).atStartOfDay());
        assertThat(later.value(Coefficient.s(2, 1))).isCloseTo(truth.applyAsDouble(100 / 365.25), within(1e-16));
        assertThat(later.value(Coefficient.c(3, 0))).isCloseTo(7e-10, within(1e-20));
    }

    @Test
    void aSmallInputThatDeterminesC20HasItsShareOfThat() {
        List<Parameter> field = Parameter.coefficients(2, 4);
        double[][] precise = {{100, 0.1}, {100, -0.1}, {100, 0.2}};
        NormalEquations broad =
                Problems.normals(field, new double[field.size()], Problems.rows(200, new double[field.size()], 1, 1));

        List<CombinationResult.Contribution> parts = new Combination()
                .add("broad", () -> broad, OptionalDouble.of(1))
                .add(
                        "precise",
                        () -> Problems.normals(field.subList(0, 1), new double[1], precise),
                        OptionalDouble.of(2))
                .solve()
                .contributions();

        Solution alone = Problems.solve(broad);
        double broadWeight = alone.varianceFactor() / Math.pow(alone.sigma(field.get(0)), 2);
        assertThat(parts.get(1).share()).isLessThan(0.05);
        assertThat(parts.get(1).lowDegreeShares().get(Coefficient.C20))
                .isCloseTo(6e4 / (6e4 + broadWeight), within(1e-9));
        assertThat(parts.get(0).lowDegreeShares().get(Coefficient.C20))
                .isCloseTo(broadWeight / (6e4 + broadWeight), within(1e-9));
    }
}
