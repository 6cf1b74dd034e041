package org.oblate.estimation.normals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.solving.Solution;
import org.oblate.estimation.solving.Solver;

/** Small least-squares problems, with their normal equations from plain loops. */
public final class Problems {
    public static final DaySpan SPAN = new DaySpan(LocalDate.of(2020, 1, 5), LocalDate.of(2020, 1, 11));

    private Problems() {}

    /** Rows of random partials, each ending in an observation of the truth with noise. */
    public static double[][] rows(int count, double[] truth, double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[count][];
        for (int i = 0; i < count; i++) {
            rows[i] = random.doubles(truth.length + 1, -1, 1).toArray();
            rows[i][truth.length] = Rows.dot(truth, rows[i]) + noise * random.nextGaussian();
        }
        return rows;
    }

    public static NormalEquations normals(List<Parameter> parameters, double[] apriori, double[][] rows) {
        int size = parameters.size();
        SymmetricMatrix matrix = new SymmetricMatrix(size);
        double[] rightSide = new double[size];
        double squareSum = 0;
        for (double[] row : rows) {
            double reduced = row[size] - Rows.dot(apriori, row);
            squareSum += reduced * reduced;
            for (int i = 0; i < size; i++) {
                rightSide[i] += row[i] * reduced;
                for (int j = 0; j <= i; j++) {
                    matrix.add(i, j, row[i] * row[j]);
                }
            }
        }
        return new NormalEquations(
                parameters,
                apriori,
                new NormalSystem(matrix, rightSide, squareSum, rows.length, 0),
                Provenance.of(SPAN, Conventions.STANDARD));
    }

    public static List<Parameter> named(String... names) {
        return Arrays.stream(names).map(Parameter::new).toList();
    }

    public static Solution solve(NormalEquations equations) {
        return new Solver(Kernels.best()).solve(equations);
    }

    public static void assertSame(Solution actual, Solution expected) {
        for (Parameter parameter : actual.parameters()) {
            assertThat(actual.value(parameter))
                    .isCloseTo(expected.value(parameter), within(1e-7 * expected.sigma(parameter)));
            assertThat(actual.sigma(parameter)).isCloseTo(expected.sigma(parameter), withinPercentage(1e-5));
        }
        assertThat(actual.redundancy()).isCloseTo(expected.redundancy(), within(1e-6));
    }
}
