package org.oblate.orbit.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EquationChecksTest {
    private static Optional<String> check(double whiteRadial, double correlatedRadial) {
        return EquationChecks.smoothness(
                "L47",
                Map.of(
                        "white_sigma_radial_m",
                        whiteRadial,
                        "correlated_sigma_radial_m",
                        correlatedRadial,
                        "white_sigma_along_m",
                        0.004));
    }

    @Test
    void anOrbitIsTooSmoothIfOneDirectionHasNoNoiseOfEitherKind() {
        assertThat(check(3e-5, 2e-5).orElseThrow()).contains("L47", "too smooth");
        assertThat(check(3e-5, 0.01)).isEmpty();
        assertThat(check(0.003, 0)).isEmpty();
    }
}
