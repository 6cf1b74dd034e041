package org.oblate.estimation.observations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.parallel.Workers;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Problems;
import org.oblate.estimation.normals.Provenance;

class AccumulatorTest {
    private static ObservationBlock block(List<double[]> rows, int locals) {
        Iterator<double[]> each = rows.iterator();
        return new ObservationBlock() {
            @Override
            public int localCount() {
                return locals;
            }

            @Override
            public boolean next(double[] row) {
                if (each.hasNext()) {
                    System.arraycopy(each.next(), 0, row, 0, row.length);
                    return true;
                }
                return false;
            }
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void eliminationEqualsSolvingForTheLocalParametersToo(int threads) {
        int[] lengths = {2000, 3, 768, 50};
        List<double[]> joint = new ArrayList<>();
        List<Supplier<ObservationBlock>> blocks = new ArrayList<>();
        for (int b = 0; b < lengths.length; b++) {
            List<double[]> rows = new ArrayList<>();
            for (double[] row : Problems.rows(lengths[b], new double[] {1, -2, 10 * b, b}, 0.5, b)) {
                // The last local parameter is one that nothing observes.
                rows.add(new double[] {row[0], row[1], row[4], row[2], row[3], 0});
                double[] wide = new double[11];
                System.arraycopy(row, 0, wide, 0, 2);
                System.arraycopy(row, 2, wide, 2 + 2 * b, 2);
                wide[10] = row[4];
                joint.add(wide);
            }
            blocks.add(() -> block(rows, 3));
        }
        try (Workers workers = new Workers(threads)) {
            NormalSystem system = new Accumulator(Kernels.best(), workers).accumulate(2, blocks, rows -> {});
            NormalEquations reduced = new NormalEquations(
                    Problems.named("a", "b"),
                    new double[2],
                    system,
                    Provenance.of(Problems.SPAN, Conventions.STANDARD));
            Problems.assertSame(
                    Problems.solve(reduced),
                    Problems.solve(Problems.normals(
                            Problems.named("abcdefghij".split("")), new double[10], joint.toArray(double[][]::new))));
        }
    }

    @Test
    void solvesForLocalParametersAlone() {
        List<double[]> line = List.of(new double[] {1, 1, 0}, new double[] {3, 1, 1}, new double[] {5, 1, 2});
        assertThat(LocalElimination.solve(block(line, 2))).containsExactly(new double[] {1, 2}, within(1e-14));
    }
}
