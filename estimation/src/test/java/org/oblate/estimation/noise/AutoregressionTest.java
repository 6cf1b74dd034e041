package org.oblate.estimation.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.oblate.core.numerics.Rows;

class AutoregressionTest {
    private static double[] process(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] samples = new double[count + 500];
        for (int k = 2; k < samples.length; k++) {
            samples[k] = 1.5 * samples[k - 1] - 0.7 * samples[k - 2] + 3 * random.nextGaussian();
        }
        return Arrays.copyOfRange(samples, 500, samples.length);
    }

    @Test
    void findsAKnownProcessAndWhitensItFromTheFirstSample() {
        List<double[]> stretches =
                LongStream.range(0, 2000).mapToObj(seed -> process(40, seed)).toList();
        Autoregression fit = Autoregression.fit(stretches, 10);
        assertThat(fit.weights(5)).containsExactly(new double[] {1 / 3.0, -0.5, 0.7 / 3}, within(0.005));
        assertThat(fit.amplitude(0)).isCloseTo(3 / 0.2, withinPercentage(3));
        for (int k : List.of(0, 1, 2, 30)) {
            assertThat(stretches.stream()
                            .mapToDouble(stretch -> Math.pow(fit.whiten(stretch)[k], 2))
                            .average()
                            .orElseThrow())
                    .isCloseTo(1, within(0.1));
        }
    }

    @Property(tries = 20, seed = "1")
    void theTransposeIsOne(@ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int count) {
        Autoregression fit = Autoregression.fit(List.of(process(2000, 1)), 10);
        double[] x = process(count, seed);
        double[] y = process(count, seed + 1);
        assertThat(Rows.dot(fit.whiten(x), y)).isCloseTo(Rows.dot(x, fit.whitenTransposed(y)), within(1e-9));
    }
}
