package org.oblate.orbit.kinematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.PositionCovariance;
import org.oblate.orbit.simulation.PositionErrors;

class FitDiagnosticsTest {
    private static final ClosedLoop LOOP = new ClosedLoop(6, 6, 1, 20, 0);

    @TempDir
    Path folder;

    private FitDiagnostics of(List<OrbitEpoch> orbit) {
        List<FitDiagnostics> found = new ArrayList<>();
        try (Workers workers = new Workers(2);
                OrbitArchive archive = ClosedLoop.archive(folder, orbit, workers)) {
            KinematicEstimator estimator = new KinematicEstimator(
                    archive,
                    GravityModel.constant("background", LOOP.background),
                    ClosedLoop.DATA,
                    LOOP.settings,
                    workers);
            estimator.normals(estimator.pieces().get(0), share -> {}, found::add);
        }
        return found.get(0);
    }

    private static IntStream bands(double fromHertz, double toHertz) {
        return IntStream.range(0, FitDiagnostics.BANDS)
                .filter(band -> FitDiagnostics.frequency(band) > fromHertz && FitDiagnostics.frequency(band) < toHertz);
    }

    @Test
    void modelledNoiseIsFlatAtOneThroughGaps() {
        List<OrbitEpoch> orbit = LOOP.with(PositionErrors.white(0.02), 1);
        orbit.removeIf(epoch -> epoch.time().second() % 3000 > 2700);

        List<OrbitEpoch> again = LOOP.with(PositionErrors.white(0.02), 3);
        again.removeIf(epoch -> epoch.time().second() % 3000 < 300);

        FitDiagnostics diagnostics = of(orbit).plus(of(again));
        orbit.addAll(again);

        for (int axis : new int[] {0, 1, 2}) {
            assertThat(bands(3e-3, 0.025)
                            .mapToDouble(band -> diagnostics.ratio(axis, band))
                            .boxed())
                    .hasSize(9)
                    .allSatisfy(ratio -> assertThat(ratio).isBetween(0.8, 1.2));
        }
        double[] counted = new double[FitDiagnostics.CELLS.size()];
        orbit.forEach(epoch -> counted[
                120 * (int) ((90 - Math.toDegrees(epoch.position().getDelta())) / 3)
                        + (int) ((180 + Math.toDegrees(epoch.position().getAlpha())) / 3) % 120]++);
        Rows.add(counted, -1, diagnostics.epochs());
        assertThat(Arrays.stream(counted).map(Math::abs).sum()).isLessThan(5);
    }

    @Test
    void aPeriodicErrorStandsOutAtItsFrequencyAndInItsDirection() {
        FitDiagnostics diagnostics = of(LOOP.with(PositionErrors.white(0.02), 2).stream()
                .map(epoch -> new OrbitEpoch(
                        epoch.time(),
                        epoch.position()
                                .add(
                                        0.02
                                                * Math.sin(2
                                                        * Math.PI
                                                        * 0.009
                                                        * epoch.time().second()),
                                        epoch.position().normalize()),
                        PositionCovariance.UNKNOWN))
                .toList());
        int band = bands(0.0085, 0.0095).findFirst().orElseThrow();

        assertThat(diagnostics.ratio(0, band)).isGreaterThan(2 * diagnostics.ratio(0, band + 1));
        assertThat(diagnostics.ratio(2, band)).isBetween(0.8, 1.2);
    }
}
