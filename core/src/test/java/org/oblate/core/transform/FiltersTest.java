package org.oblate.core.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.numerics.Rows;

class FiltersTest {
    @ParameterizedTest
    @ValueSource(doubles = {200e3, 500e3, 3000e3})
    void gaussianWeightsAreTheKernelsLegendreIntegrals(double radius) {
        double b = Math.log(2) / (1 - Math.cos(radius / Conventions.STANDARD.radius()));
        double[] sums = new double[121];
        for (int i = 0; i < 40_000; i++) {
            double angle = (i + 0.5) * Math.PI / 40_000;
            double x = Math.cos(angle);
            double before = 0;
            double term = Math.exp(-b * (1 - x)) * Math.sin(angle);
            for (int n = 0; n < sums.length; n++) {
                sums[n] += term;
                double next = ((2 * n + 1) * x * term - n * before) / (n + 1);
                before = term;
                term = next;
            }
        }
        Rows.scale(sums, 1 / sums[0]);
        assertThat(Filters.gaussian(radius, 120)).containsExactly(sums, within(2e-6));
    }

    @Test
    void destripingRemovesSmoothRunsOfOneParityAndSparesLowOrders() {
        double[] stripes = new double[Coefficient.countTo(40)];
        for (int n = 20; n <= 40; n++) {
            stripes[Coefficient.s(n, 20).index()] = (n % 2 == 0 ? 1 : -2) * Math.pow(n / 40.0, 4);
            stripes[Coefficient.c(n, 5).index()] = 1;
        }
        double[] filtered = Filters.destriped(stripes);
        for (int n = 20; n <= 40; n++) {
            assertThat(filtered[Coefficient.s(n, 20).index()]).isCloseTo(0, within(1e-12));
            assertThat(filtered[Coefficient.c(n, 5).index()]).isEqualTo(1);
        }
    }
}
