package org.oblate.geocenter.helmert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.Interval;
import org.oblate.estimation.sinex.SinexEstimate;
import org.oblate.estimation.sinex.SinexSolution;
import org.oblate.geocenter.stations.CoreStations;
import org.oblate.geocenter.stations.Site;
import org.oblate.geocenter.stations.StationFrame;
import org.orekit.bodies.GeodeticPoint;

class HelmertTest {
    private static final Interval WEEK = Interval.of(new DaySpan(LocalDate.of(2020, 1, 5), LocalDate.of(2020, 1, 11)));
    private static final int COUNT = 12;
    private static final List<Site> SITES = IntStream.range(0, COUNT)
            .mapToObj(i -> Site.at("90" + (10 + i), new GeodeticPoint(Math.asin(-0.6 + 1.5 * i / COUNT), 2.4 * i, 100)))
            .toList();
    private static final StationFrame FRAME = frame();
    private static final Helmert HELMERT =
            new Helmert(FRAME, CoreStations.of(SITES.stream().map(Site::code).toList()));

    private static StationFrame frame() {
        try {
            Path file = Files.createTempFile("frame", ".snx");
            SinexSolution solution = solution(Site::position, 1e-3);
            solution.write(file, 'L', solution.estimates(), Map.of());
            StationFrame frame = StationFrame.read(file);
            Files.delete(file);
            return frame;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** White noise of this sigma, and an orientation that is loose by a metre. */
    private static SinexSolution solution(Function<Site, Vector3D> position, double sigma) {
        List<SinexEstimate> estimates = new ArrayList<>();
        for (Site site : SITES) {
            double[] xyz = position.apply(site).toArray();
            IntStream.range(0, 3)
                    .forEach(axis -> estimates.add(new SinexEstimate(
                            "STA" + "XYZ".charAt(axis),
                            site.code(),
                            "A",
                            "1",
                            WEEK.middle(),
                            "m",
                            2,
                            xyz[axis],
                            sigma)));
        }
        SymmetricMatrix covariance = new SymmetricMatrix(3 * COUNT);
        for (Vector3D axis : List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)) {
            double[] turn = SITES.stream()
                    .flatMapToDouble(site -> Arrays.stream(
                            axis.crossProduct(site.position().normalize()).toArray()))
                    .toArray();
            IntStream.range(0, turn.length)
                    .forEach(i -> IntStream.rangeClosed(0, i).forEach(j -> covariance.add(i, j, turn[i] * turn[j])));
        }
        IntStream.range(0, 3 * COUNT).forEach(i -> covariance.add(i, i, sigma * sigma));
        return new SinexSolution("TST", WEEK, estimates, covariance, true);
    }

    private static Vector3D gaussian(SplittableRandom random, double sigma) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).scalarMultiply(sigma);
    }

    /** As seen from the centre of mass, in a frame turned at random. */
    private static NetworkOffsets observed(Vector3D geocenter, double noise, double stated, SplittableRandom random) {
        Vector3D turn = gaussian(random, 1 / 6.37e6);
        return NetworkOffsets.of(
                solution(
                        site -> site.position()
                                .subtract(geocenter)
                                .add(turn.crossProduct(site.position()))
                                .add(gaussian(random, noise)),
                        stated),
                FRAME);
    }

    @Property(tries = 20, seed = "1")
    void aKnownTransformationComesBackPastAnOutlier(
            @ForAll long seed, @ForAll @IntRange(max = COUNT - 1) int bad, @ForAll boolean gross) {
        SplittableRandom random = new SplittableRandom(seed);
        Vector3D shift = gaussian(random, 0.02);
        Vector3D turn = gaussian(random, 1e-8);
        double scale = 1e-9 * random.nextGaussian();
        HelmertFit fit = HELMERT.fit(NetworkOffsets.of(
                solution(
                        site -> new Vector3D(
                                1 - scale,
                                site.position(),
                                -1,
                                shift,
                                -1,
                                turn.crossProduct(site.position()),
                                site.equals(SITES.get(bad)) ? gross ? 5 : 0.05 : 0,
                                site.position().normalize()),
                        1e-3),
                FRAME));
        assertThat(fit.translation().distance(shift)).isLessThan(1e-6);
        assertThat(fit.rotation().distance(turn)).isLessThan(1e-12);
        assertThat(fit.scale()).isCloseTo(scale, within(1e-13));
        assertThat(fit.residuals().get(bad).role()).isEqualTo(HelmertFit.Role.REJECTED);
        assertThat(fit.residuals().get(bad).local().getZ()).isCloseTo(gross ? 5 : 0.05, within(1e-4));
        assertThat(fit.count(HelmertFit.Role.USED)).isEqualTo(COUNT - 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.004, 1})
    void sigmasMatchTheErrorsWhateverTheFileClaims(double stated) {
        SplittableRandom random = new SplittableRandom(4);
        double squares = 0;
        for (int draw = 0; draw < 100; draw++) {
            HelmertFit fit = HELMERT.fit(observed(Vector3D.ZERO, 0.004, stated, random));
            squares += IntStream.range(0, 3)
                    .mapToDouble(axis -> Math.pow(fit.translation().toArray()[axis] / fit.sigma(axis), 2))
                    .sum();
        }
        assertThat(Math.sqrt(squares / 300)).isBetween(0.85, 1.2);
    }

    private static HelmertFit whiteFit(double noise, double stated) {
        NetworkOffsets network = observed(Vector3D.ZERO, noise, stated, new SplittableRandom(2));
        SymmetricMatrix white = new SymmetricMatrix(3 * COUNT);
        IntStream.range(0, 3 * COUNT).forEach(i -> white.set(i, i, stated * stated));
        return HELMERT.fit(new NetworkOffsets(WEEK, network.sites(), network.offsets(), white, List.of()));
    }

    /** With white noise, every sigma is proportional to that of a coordinate. */
    @Test
    void theNoiseSigmaLeavesOutTheStationNoise() {
        HelmertFit noisy = whiteFit(0.004, 0.001);
        HelmertFit quiet = whiteFit(0.002, 0.004);
        assertThat(noisy.stationNoise()).isGreaterThan(0.002);
        for (int axis = 0; axis < 3; axis++) {
            assertThat(noisy.noiseSigma(axis))
                    .isCloseTo(
                            noisy.sigma(axis) * 0.001 / Math.hypot(0.001, noisy.stationNoise()), withinPercentage(0.1))
                    .isCloseTo(0.001 / Math.sqrt(COUNT), withinPercentage(10));
            assertThat(quiet.noiseSigma(axis)).isEqualTo(quiet.sigma(axis));
        }
    }

    @Test
    void varianceComponentsFindThePoorCentre() {
        SplittableRandom random = new SplittableRandom(6);
        Vector3D geocenter = new Vector3D(0.003, -0.002, 0.005);
        Map<String, NetworkOffsets> centres = new LinkedHashMap<>();
        List.of("a", "b", "c").forEach(name -> centres.put(name, observed(geocenter, 0.001, 0.001, random)));
        centres.put("poor", observed(geocenter, 0.010, 0.001, random));
        NetworkOffsets.Joined joined = NetworkOffsets.join(centres);
        assertThat(joined.converged()).isTrue();
        assertThat(joined.contributions().get(0).weight()).isBetween(0.4, 2.5);
        assertThat(joined.contributions().get(3).weight()).isBetween(0.004, 0.025);
        assertThat(HELMERT.fit(joined.network()).translation().distance(geocenter))
                .isLessThan(0.7e-3);
    }

    @Test
    void centresThatAgreeExactlyGiveWhatEachGives() {
        NetworkOffsets one = observed(Vector3D.ZERO, 0.002, 0.002, new SplittableRandom(3));
        HelmertFit joined =
                HELMERT.fit(NetworkOffsets.join(Map.of("a", one, "b", one)).network());
        assertThat(joined.translation().distance(HELMERT.fit(one).translation()))
                .isLessThan(1e-7);
        assertThat(joined.sigma(6)).isCloseTo(HELMERT.fit(one).sigma(6), withinPercentage(1));
    }

    @Test
    void tooFewCoreStationsAreAnError() {
        NetworkOffsets network = observed(Vector3D.ZERO, 0.001, 0.001, new SplittableRandom(1));
        assertThatThrownBy(() -> new Helmert(FRAME, CoreStations.of(List.of("9010", "9011", "9012", "9013:1990-2019")))
                        .fit(network))
                .hasMessageContaining("3 core station");
    }
}
