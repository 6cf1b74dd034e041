package org.oblate.core.harmonics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegendreTest {
    private static final int HIGH_DEGREE = 2700;
    private static final Legendre HIGH = new Legendre(HIGH_DEGREE);

    @Property(seed = "1", tries = 50)
    void lowDegreesMatchTheirClosedForms(@ForAll @DoubleRange(min = 0, max = 3.14) double theta) {
        Legendre p = new Legendre(3);
        p.evaluate(theta);
        double c = Math.cos(theta);
        double s = Math.sin(theta);
        assertThat(p.value(1, 1)).isCloseTo(Math.sqrt(3) * s, within(1e-14));
        assertThat(p.value(2, 0)).isCloseTo(Math.sqrt(5) * (1.5 * c * c - 0.5), within(1e-14));
        assertThat(p.value(3, 2)).isCloseTo(Math.sqrt(105) / 2 * c * s * s, within(1e-14));
        assertThat(p.derivative(2, 0)).isCloseTo(-3 * Math.sqrt(5) * s * c, within(1e-14));
        assertThat(p.secondDerivative(2, 1)).isCloseTo(-2 * Math.sqrt(15) * Math.sin(2 * theta), within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 0.5, 10, 21.6, 30, 60, 90, 158.4, 179.99, 180})
    void obeysTheAdditionTheoremAtDegree2700(double degrees) {
        HIGH.evaluate(Math.toRadians(degrees));
        double n = HIGH_DEGREE;
        double values = 0;
        double slopes = 0;
        double curvature = 0;
        for (int m = 0; m <= HIGH_DEGREE; m++) {
            values += Math.pow(HIGH.value(HIGH_DEGREE, m), 2);
            slopes += Math.pow(HIGH.derivative(HIGH_DEGREE, m), 2);
            curvature += HIGH.value(HIGH_DEGREE, m) * HIGH.secondDerivative(HIGH_DEGREE, m);
        }
        assertThat(values / (2 * n + 1)).isCloseTo(1, within(1e-9));
        assertThat(slopes / (n * (n + 1) * (2 * n + 1) / 2)).isCloseTo(1, within(1e-9));
        assertThat(curvature / slopes).isCloseTo(-1, within(1e-9));
    }

    @Property(seed = "2", tries = 30)
    void derivativesMatchFiniteDifferences(
            @ForAll @DoubleRange(min = 0.01, max = 3.13) double theta, @ForAll @IntRange(max = 40) int m) {
        double h = 1e-5;
        Legendre p = new Legendre(40);
        double[] value = new double[3];
        for (int i : new int[] {0, 2, 1}) {
            p.evaluate(theta + (i - 1) * h);
            value[i] = p.value(40, m);
        }
        assertThat(p.derivative(40, m)).isCloseTo((value[2] - value[0]) / (2 * h), within(1e-4));
        assertThat(p.secondDerivative(40, m)).isCloseTo((value[2] - 2 * value[1] + value[0]) / (h * h), within(1e-2));
    }
}
