package org.oblate.estimation.normals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;

class NormalSumTest {
    @Property(seed = "1", tries = 30)
    void sumEqualsTheJointProblemWhateverTheOrderAndAprioriValues(@ForAll long seed) {
        double[][] joint = Problems.rows(60, new double[] {1, 2, 0}, 0.1, seed);
        double[][] first = new double[30][];
        double[][] second = new double[30][];
        for (int i = 0; i < 30; i++) {
            joint[i][2] = 0;
            first[i] = new double[] {joint[i][0], joint[i][1], joint[i][3]};
            double[] row = joint[30 + i];
            second[i] = new double[] {row[2] / 2, row[1] / 2, row[0] / 2, row[3] / 2};
        }
        NormalSum sum = new NormalSum();
        sum.add("first", Problems.normals(Problems.named("a", "b"), new double[] {0.5, 3}, first), 1);
        sum.add("second", Problems.normals(Problems.named("c", "b", "a"), new double[] {1, -1, 2}, second), 4);
        Problems.assertSame(
                Problems.solve(sum.result()),
                Problems.solve(Problems.normals(Problems.named("a", "b", "c"), new double[3], joint)));
    }

    @Test
    void convertingEquationsIsConvertingTheirField() {
        NormalEquations equations = Problems.normals(
                Parameter.coefficients(2, 2),
                new double[] {1e-6, 0, 2e-6, 0, 0},
                Problems.rows(40, new double[] {1e-6, 2e-6, 3e-6, 0, 0}, 1e-9, 1));
        equations = equations.withProvenance(
                equations.provenance().withHeld(Map.of(Parameter.of(Coefficient.c(0, 0)), 1.0)));
        Conventions other = new Conventions(3.99e14, 6.39e6, TideSystem.TIDE_FREE);
        GravityField expected = Problems.solve(equations).field().convertedTo(other);
        GravityField actual = Problems.solve(equations.convertedTo(other)).field();
        assertThat(actual.values()).containsExactly(expected.values(), within(1e-18));
        assertThat(actual.sigma(Coefficient.C20)).isCloseTo(expected.sigma(Coefficient.C20), withinPercentage(1e-5));
    }

    private static NormalEquations from(String satellite, String digest) {
        Provenance provenance = new Provenance(
                Problems.SPAN,
                Conventions.STANDARD,
                Map.of(),
                List.of(new DataSource("orbit", satellite, Problems.SPAN, List.of(digest))),
                Map.of(),
                Map.of(),
                "");
        return Problems.normals(Problems.named("a"), new double[1], Problems.rows(5, new double[1], 1, 1))
                .withProvenance(provenance);
    }

    @Test
    void refusesTheSameDataTwice() {
        NormalSum sum = new NormalSum();
        sum.add("one", from("L47", "x"), 1);
        sum.add("other satellite", from("L48", "y"), 1);
        assertThatThrownBy(() -> sum.add("copy", from("", "x"), 1))
                .hasMessageContaining("copy and one hold the same data");
        assertThatThrownBy(() -> sum.add("second solution", from("L48", "z"), 1))
                .hasMessageContaining("and other satellite hold");
    }
}
