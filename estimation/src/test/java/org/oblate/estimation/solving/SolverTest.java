package org.oblate.estimation.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Problems;

class SolverTest {
    @Test
    void straightLineMatchesTheTextbook() {
        double[][] rows = {{1, -1, 0}, {1, 0, 2}, {1, 1, 1}, {1, 2, 5}};
        List<Parameter> line = Problems.named("offset", "slope");
        Solution solution = Problems.solve(Problems.normals(line, new double[] {7, 7}, rows));
        assertThat(solution.value(line.get(0))).isCloseTo(1.3, within(1e-12));
        assertThat(solution.value(line.get(1))).isCloseTo(1.4, within(1e-12));
        assertThat(solution.varianceFactor()).isCloseTo(2.1, within(1e-12));
        assertThat(solution.sigma(line.get(1))).isCloseTo(Math.sqrt(2.1 / 5), within(1e-12));
        assertThat(solution.covariance(line.get(0), line.get(1))).isCloseTo(-2.1 * 0.5 / 5, within(1e-12));
    }

    private static void assertSingular(int count, Consumer<double[]> spoil, String message) {
        double[][] rows = Problems.rows(count, new double[4], 1, 1);
        Arrays.stream(rows).forEach(spoil);
        assertThatThrownBy(
                        () -> Problems.solve(Problems.normals(Problems.named("a", "b", "c", "d"), new double[4], rows)))
                .isInstanceOf(SingularSystemException.class)
                .hasMessageContaining(message);
    }

    @Test
    void singularSystemNamesParametersAndCause() {
        assertSingular(20, row -> row[3] = 2 * row[1], "cannot tell apart d, b. The likely cause");
        assertSingular(20, row -> row[2] = 0, "no observation depends on c");
        assertSingular(3, row -> {}, "too little data: 3 independent observations for 4 parameters");
    }

    @Test
    void aNegativeResidualSumIsNamedAndLeavesTheAprioriSigmas() {
        NormalEquations good = Problems.normals(
                Problems.named("mean"), new double[1], new double[][] {{1, 9}, {1, 10}, {1, 11}, {1, 10}});
        NormalSystem wrong =
                new NormalSystem(good.system().matrix(), good.system().rightSide(), 2, 4, 0);

        Solution solution =
                Problems.solve(new NormalEquations(good.parameters(), good.apriori(), wrong, good.provenance()));

        assertThat(solution.warnings())
                .singleElement()
                .asString()
                .contains("comes out as -398", "stated square sum is wrong");
        assertThat(solution.sigma(good.parameters().get(0))).isCloseTo(0.5, within(1e-12));
        assertThat(Problems.solve(good).warnings()).isEmpty();
    }
}
