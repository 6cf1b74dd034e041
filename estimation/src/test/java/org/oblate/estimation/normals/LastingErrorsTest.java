package org.oblate.estimation.normals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.numerics.Rows;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.combining.Combination;
import org.oblate.estimation.combining.Elimination;
import org.oblate.estimation.sinex.SinexReader;
import org.oblate.estimation.sinex.SinexWriter;
import org.oblate.estimation.solving.Solution;

class LastingErrorsTest {
    private static final List<Parameter> NAMES = Problems.named("C_2_0", "C_1_0", "own");
    private static final double[] TRUTH = {1, -2, 0.5};

    /** One sigma of an error that the design does not know. */
    private static double errorIn(double[] row) {
        return 0.1 * (row[0] + row[1] * row[2] + 0.3 * row[2]);
    }

    /** With the error present {@code size} times, and noted as a lasting one. */
    private static NormalEquations week(long seed, double size) {
        double[][] rows = Problems.rows(40, TRUTH, 0.1, seed);
        double[] effect = new double[3];
        for (double[] row : rows) {
            Rows.add(effect, errorIn(row), row);
            row[3] += size * errorIn(row);
        }
        NormalEquations plain = Problems.normals(NAMES, new double[] {seed % 3, 0, 0}, rows);
        return new NormalEquations(
                NAMES,
                plain.apriori(),
                plain.system().withLastingErrors(new LastingErrors(Map.of("bias", effect))),
                plain.provenance());
    }

    private static Solution joint(long seed, int weeks, double size) {
        Combination combination = new Combination().eliminate(NAMES.get(2)::equals);
        IntStream.range(0, weeks)
                .forEach(i -> combination.add("week " + i, () -> week(seed + i, size), OptionalDouble.of(1 + i % 3)));
        return combination.solve().solution();
    }

    @Property(tries = 20, seed = "1")
    void anEffectIsWhatTheErrorReallyDoesThroughWeightsAndElimination(@ForAll int seed) {
        Solution clean = joint(seed, 3, 0);
        Solution spoiled = joint(seed, 3, 1);

        for (Parameter parameter : clean.parameters()) {
            double shift = spoiled.value(parameter) - clean.value(parameter);
            assertThat(clean.lastingErrors(parameter).get("bias")).isCloseTo(shift, within(1e-10));
            assertThat(clean.sigma(parameter))
                    .isCloseTo(Math.hypot(shift, clean.noiseOnly().sigma(parameter)), within(1e-10));
        }
    }

    @Test
    void addingWeeksShrinksTheNoiseAlone() {
        Solution year = joint(1, 52, 0);

        assertThat(year.noiseOnly().sigma(NAMES.get(0))).isLessThan(0.006);
        assertThat(year.sigma(NAMES.get(0))).isCloseTo(0.1, withinPercentage(5));
    }

    private static double correlation(LastingErrors.Life life, int days) {
        Map<String, Double> later = life.causes(
                "a",
                new DaySpan(
                        Problems.SPAN.first().plusDays(days),
                        Problems.SPAN.last().plusDays(days)));
        return life.causes("a", Problems.SPAN).entrySet().stream()
                .mapToDouble(each -> each.getValue() * later.getOrDefault(each.getKey(), 0.0))
                .sum();
    }

    @Test
    void aSeasonalErrorHoldsForWeeksAndIsNewAfterMonths() {
        assertThat(correlation(LastingErrors.Life.SEASON, 0)).isCloseTo(1, within(1e-12));
        assertThat(correlation(LastingErrors.Life.SEASON, 7)).isGreaterThan(0.95);
        assertThat(correlation(LastingErrors.Life.SEASON, 121)).isZero();
        assertThat(correlation(LastingErrors.Life.PERMANENT, 4000)).isOne();
    }

    @Test
    void theySurviveSinexAndOtherUnits(@TempDir Path folder) {
        NormalEquations week = Elimination.eliminate(week(1, 0), NAMES.get(2)::equals, Kernels.best());
        Solution solution = Problems.solve(week);
        SinexWriter.write(folder.resolve("a.snx"), week, solution);
        Conventions larger = new Conventions(
                Conventions.STANDARD.gm(), 1.005 * Conventions.STANDARD.radius(), Conventions.STANDARD.tideSystem());

        Problems.assertSame(Problems.solve(SinexReader.read(folder.resolve("a.snx"), Conventions.STANDARD)), solution);
        assertThat(Problems.solve(week.convertedTo(larger)).sigma(NAMES.get(0)))
                .isCloseTo(solution.sigma(NAMES.get(0)) / (1.005 * 1.005), withinPercentage(1e-6));
    }
}
