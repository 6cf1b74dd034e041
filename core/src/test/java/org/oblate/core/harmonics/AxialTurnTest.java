package org.oblate.core.harmonics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AxialTurnTest {
    private static final int COUNT = Coefficient.countTo(12);
    private final Random random = new Random(3);
    private final GravityField earth = new GravityField(
            Conventions.STANDARD,
            IntStream.range(0, COUNT)
                    .mapToDouble(i -> 1e-5 / Math.max(1, i) * random.nextGaussian())
                    .toArray());

    /** The field turned eastwards by the exact rotation, with noise and honest sigmas. */
    private GravityField turned(double seconds, double noise) {
        double[] values = new double[COUNT];
        double[] sigmas = new double[COUNT];
        Arrays.fill(sigmas, noise);
        Arrays.setAll(values, i -> {
            Coefficient own = Coefficient.at(i);
            double angle = own.order() * seconds * 2 * Math.PI / 86_164.1;
            double other = own.order() == 0 ? 0 : earth.value(new Coefficient(own.degree(), own.order(), !own.sine()));
            return earth.value(own) * Math.cos(angle)
                    + (own.sine() ? 1 : -1) * other * Math.sin(angle)
                    + noise * random.nextGaussian();
        });
        return new GravityField(Conventions.STANDARD, values, sigmas);
    }

    @Test
    void findsLeapSeconds() {
        AxialTurn turn = AxialTurn.of(turned(18, 1e-10), earth).orElseThrow();

        assertThat(turn.seconds()).isCloseTo(18, within(3 * turn.sigma()));
        assertThat(turn.showsWrongTime()).isTrue();
    }

    @Test
    void noiseOfAnySizeIsNoTurn() {
        for (int trial = 0; trial < 500; trial++) {
            assertThat(AxialTurn.of(turned(0, Math.pow(10, -6 - trial % 6)), earth)
                            .orElseThrow()
                            .showsWrongTime())
                    .isFalse();
        }
    }

    @Test
    void aChangeFarAboveItsSigmasIsNoTurn() {
        for (int trial = 0; trial < 2000; trial++) {
            double fall = trial % 4;
            double[] values = earth.values();
            double[] sigmas = new double[COUNT];
            Arrays.setAll(values, i -> values[i] + 3e-8 * random.nextGaussian() / Math.pow(1 + Math.sqrt(i), fall));
            Arrays.setAll(sigmas, i -> 1e-12 * (1 + i));

            assertThat(AxialTurn.of(new GravityField(Conventions.STANDARD, values, sigmas), earth)
                            .orElseThrow()
                            .showsWrongTime())
                    .isFalse();
        }
    }
}
