package org.oblate.core.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StencilTest {
    private static double apply(double[] weights, double[] times, DoubleUnaryOperator function) {
        return Rows.dot(weights, Arrays.stream(times).map(function).toArray());
    }

    @Property(seed = "1", tries = 200)
    void isExactForDegreeEightAtUnevenTimes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int at) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] t = IntStream.range(0, 9)
                .mapToDouble(i -> (i - 4 + random.nextDouble(-0.3, 0.3)) / 4)
                .toArray();
        DoubleUnaryOperator f = x -> Math.pow(x, 8) - x;
        assertThat(apply(Stencil.value(t, 0, 9, 0.1), t, f)).isCloseTo(1e-8 - 0.1, within(1e-12));
        assertThat(apply(Stencil.derivative(t, 0, 9, at, 1), t, f))
                .isCloseTo(8 * Math.pow(t[at], 7) - 1, within(1e-11));
        assertThat(apply(Stencil.derivative(t, 0, 9, at, 2), t, f)).isCloseTo(56 * Math.pow(t[at], 6), within(1e-10));

        DoubleUnaryOperator twiceIntegrated = x -> Math.pow(x, 10) / 90 - x * x * x / 6;
        double after =
                (twiceIntegrated.applyAsDouble(t[at + 1]) - twiceIntegrated.applyAsDouble(t[at])) / (t[at + 1] - t[at]);
        double before =
                (twiceIntegrated.applyAsDouble(t[at]) - twiceIntegrated.applyAsDouble(t[at - 1])) / (t[at] - t[at - 1]);
        assertThat(apply(Stencil.triangleMean(t, 0, 9, at), t, f))
                .isCloseTo(2 * (after - before) / (t[at + 1] - t[at - 1]), within(1e-12));
    }
}
