package org.oblate.orbit.perturbations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.harmonics.Legendre;

class KaulaFunctionsTest {
    private static final MathContext DIGITS = new MathContext(200);

    @Property(tries = 30, seed = "1")
    void inclinationFunctionsHaveKaulasClosedForms(@ForAll @DoubleRange(min = 0, max = 3.14) double i) {
        double s = Math.sin(i);
        double c = Math.cos(i);
        assertThat(unnormalised(2, 0, 1, i)).isCloseTo(0.75 * s * s - 0.5, within(1e-13));
        assertThat(unnormalised(2, 1, 0, i)).isCloseTo(0.75 * s * (1 + c), within(1e-13));
        assertThat(unnormalised(2, 2, 1, i)).isCloseTo(1.5 * s * s, within(1e-13));
        assertThat(unnormalised(3, 0, 1, i)).isCloseTo(15.0 / 16 * s * s * s - 0.75 * s, within(1e-13));
        assertThat(unnormalised(3, 3, 0, i)).isCloseTo(15.0 / 8 * Math.pow(1 + c, 3), within(1e-13));
    }

    private static double unnormalised(int n, int m, int p, double i) {
        double norm = (m == 0 ? 1 : 2) * (2 * n + 1);
        for (int j = n - m + 1; j <= n + m; j++) {
            norm /= j;
        }
        return new InclinationFunctions(n, m, i).value(n, p) / Math.sqrt(norm);
    }

    @Property(tries = 60, seed = "2")
    void inclinationFunctionsSumToTheHarmonicAlongTheOrbit(
            @ForAll @IntRange(min = 99, max = 100) int n,
            @ForAll @IntRange(min = 0, max = 99) int m,
            @ForAll @DoubleRange(min = 0, max = 3.14) double i,
            @ForAll @DoubleRange(min = 0, max = 6.28) double u) {
        Vector3D at = new Vector3D(Math.cos(u), Math.sin(u) * Math.cos(i), Math.sin(u) * Math.sin(i));
        Legendre legendre = new Legendre(n);
        legendre.evaluate(Math.PI / 2 - at.getDelta());
        InclinationFunctions f = new InclinationFunctions(n, m, i);
        double sum = IntStream.rangeClosed(0, n)
                .mapToDouble(p -> f.value(n, p) * Math.cos((n - 2 * p) * u + 0.4 - (n - m) % 2 * Math.PI / 2))
                .sum();
        assertThat(sum).isCloseTo(legendre.value(n, m) * Math.cos(m * at.getAlpha() + 0.4), within(1e-11));
    }

    @Property(tries = 40, seed = "3")
    void inclinationDerivativesMatchDifferencesAtDegree100(
            @ForAll @IntRange(min = 0, max = 100) int m, @ForAll @DoubleRange(min = 0.01, max = 3.13) double i) {
        InclinationFunctions f = new InclinationFunctions(100, m, i);
        InclinationFunctions above = new InclinationFunctions(100, m, i + 1e-6);
        InclinationFunctions below = new InclinationFunctions(100, m, i - 1e-6);
        for (int p = 0; p <= 100; p++) {
            assertThat(f.derivative(100, p))
                    .isCloseTo((above.value(100, p) - below.value(100, p)) / 2e-6, within(1e-6));
            assertThat(f.tilt(100, p) * Math.sin(i))
                    .isCloseTo(((100 - 2 * p) * Math.cos(i) - m) * f.value(100, p), within(1e-10));
        }
    }

    @Property(tries = 30, seed = "4")
    void eccentricityFunctionsHaveKaulasClosedForms(@ForAll @DoubleRange(min = 0, max = 0.9) double e) {
        double eta2 = 1 - e * e;
        assertThat(new EccentricityFunctions(2, e).value(1, 0)).isCloseTo(Math.pow(eta2, -1.5), withinPercentage(1e-9));
        assertThat(new EccentricityFunctions(3, e).value(1, -1)).isCloseTo(e * Math.pow(eta2, -2.5), within(1e-10));
        assertThat(new EccentricityFunctions(2, e).derivative(1, 0))
                .isCloseTo(3 * e * Math.pow(eta2, -2.5), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.02, 0.3, 0.7})
    void theSecularFunctionOfDegree100MatchesItsFiniteSum(double e) {
        BigDecimal term = BigDecimal.ONE;
        BigDecimal sum = BigDecimal.ZERO;
        for (int d = 0; 2 * d <= 99; d++) {
            sum = sum.add(term);
            term = term.multiply(new BigDecimal(e).pow(2))
                    .multiply(BigDecimal.valueOf((99L - 2 * d) * (98 - 2 * d)))
                    .divide(BigDecimal.valueOf(4L * (d + 1) * (d + 1)), DIGITS);
        }
        assertThat(new EccentricityFunctions(100, e).value(50, 0))
                .isCloseTo(sum.doubleValue() * Math.pow(1 - e * e, -99.5), withinPercentage(1e-9));
    }

    @Property(tries = 20, seed = "5")
    void eccentricityFunctionsOfDegree100SumToTheEllipse(
            @ForAll @IntRange(min = 0, max = 100) int p,
            @ForAll @DoubleRange(min = 0.01, max = 0.3) double e,
            @ForAll @DoubleRange(min = -3, max = 3) double eccentricAnomaly) {
        double mean = eccentricAnomaly - e * Math.sin(eccentricAnomaly);
        double f = 2 * Math.atan(Math.sqrt((1 + e) / (1 - e)) * Math.tan(eccentricAnomaly / 2));
        EccentricityFunctions g = new EccentricityFunctions(100, e);
        EccentricityFunctions above = new EccentricityFunctions(100, e + 1e-6);
        EccentricityFunctions below = new EccentricityFunctions(100, e - 1e-6);
        double peak = Math.pow(1 - e, -101);
        double sum = 0;
        for (int q = -g.reach(); q <= g.reach(); q++) {
            sum += g.value(p, q) * Math.cos((100 - 2 * p + q) * mean + 0.4);
        }
        assertThat(sum)
                .isCloseTo(
                        Math.pow(1 - e * Math.cos(eccentricAnomaly), -101) * Math.cos((100 - 2 * p) * f + 0.4),
                        within(1e-10 * peak));
        for (int q = -3; q <= 3; q++) {
            assertThat(g.derivative(p, q))
                    .isCloseTo((above.value(p, q) - below.value(p, q)) / 2e-6, within(1e-6 * peak));
        }
    }
}
