package org.oblate.loading.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.Legendre;
import org.oblate.core.time.Interval;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.Load;
import org.oblate.loading.earth.LoveNumbers;
import org.oblate.loading.earth.Place;

class LoadEffectsTest {
    private static final double RADIUS = Conventions.STANDARD.radius();

    private static Load random(long seed, int degree, Load.Medium medium) {
        return load(
                new SplittableRandom(seed)
                        .doubles(Coefficient.countTo(degree), -1e-8, 1e-8)
                        .toArray(),
                medium);
    }

    private static Load load(double[] heights, Load.Medium medium) {
        return new Load(Interval.UNDATED, medium, new GravityField(Conventions.STANDARD, heights), 0);
    }

    private static Map<Effect, Double> at(Load load, Place place) {
        return new LoadEffects(
                        load, ElasticEarth.STANDARD, LoadEffects.GroundGravity.STANDARD, LoadEffects.Geometry.SPHERE)
                .at(place);
    }

    private static Place at(Vector3D position) {
        return Place.at(position.getX(), position.getY(), position.getZ());
    }

    /** Newton's integral over a cap on the pole has a closed form on its axis. The Earth here is rigid. */
    @Test
    void discMatchesNewtonsIntegral(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("love.txt"),
                "n h l k\n1 0 0 0\n2 -1 0 -0.3\n"
                        + IntStream.rangeClosed(3, 400)
                                .mapToObj(n -> n + " 0 0 0\n")
                                .collect(Collectors.joining()));
        double cap = Math.toRadians(10);
        Legendre legendre = new Legendre(401);
        legendre.evaluate(cap);
        IntToDoubleFunction p = n -> legendre.value(n, 0) / Math.sqrt(2 * n + 1);
        double[] heights = new double[Coefficient.countTo(400)];
        for (int n = 1; n <= 400; n++) {
            heights[n * n] = (p.applyAsDouble(n - 1) - p.applyAsDouble(n + 1)) / (2 * Math.sqrt(2 * n + 1) * RADIUS);
        }
        // The reader insists on an elastic degree 2, so that term is raised to what a rigid Earth shows.
        heights[4] /= 0.7;
        double r = RADIUS + 400e3;
        double potential = new LoadEffects(
                        load(heights, Load.Medium.WATER),
                        new ElasticEarth(LoveNumbers.read(table), 1000),
                        LoadEffects.GroundGravity.STANDARD,
                        LoadEffects.Geometry.SPHERE)
                .at(Place.at(0, 0, r))
                .get(Effect.POTENTIAL);
        double layer = 2 * Math.PI * 6.6743e-11 * 1000 * RADIUS / r;
        double whole = layer * (Math.sqrt(r * r + RADIUS * RADIUS - 2 * r * RADIUS * Math.cos(cap)) - (r - RADIUS));
        double degreeZero = layer * RADIUS * (1 - Math.cos(cap));
        // The conventional mean density of 5517 kg/m³ is 0.4 % above that of GM and this radius.
        double density = 3 * Conventions.STANDARD.gm() / (4 * Math.PI * 6.6743e-11 * Math.pow(RADIUS, 3));
        assertThat(potential / (whole - degreeZero)).isCloseTo(density / 5517, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void accelerationAndGradientsAreDifferencesOfThePotential(int seed) {
        Load load = random(seed, 20, Load.Medium.WATER);
        SplittableRandom random = new SplittableRandom(seed);
        Vector3D up = new Vector3D(random.nextDouble(6.28), random.nextDouble(-1.5, 1.5));
        Vector3D west = up.crossProduct(Vector3D.PLUS_K).normalize();
        Vector3D north = west.crossProduct(up);
        Vector3D centre = up.scalarMultiply(6.8e6);
        double step = 300;
        ToDoubleFunction<Vector3D> v =
                offset -> at(load, at(centre.add(step, offset))).get(Effect.POTENTIAL);
        Map<Effect, Double> effects = at(load, at(centre));
        Map.of(Effect.ACCELERATION_NORTH, north, Effect.ACCELERATION_WEST, west, Effect.ACCELERATION_UP, up)
                .forEach((effect, a) -> assertThat(effects.get(effect))
                        .as("%s", effect)
                        .isCloseTo((v.applyAsDouble(a) - v.applyAsDouble(a.negate())) / (2 * step), within(1e-12)));
        Map.of(
                        Effect.GRADIENT_RADIAL,
                        List.of(up, up),
                        Effect.GRADIENT_NORTH,
                        List.of(north, north),
                        Effect.GRADIENT_WEST,
                        List.of(west, west),
                        Effect.GRADIENT_NORTH_WEST,
                        List.of(north, west),
                        Effect.GRADIENT_NORTH_UP,
                        List.of(north, up),
                        Effect.GRADIENT_WEST_UP,
                        List.of(west, up))
                .forEach((effect, axes) -> {
                    Vector3D sum = axes.get(0).add(axes.get(1));
                    Vector3D difference = axes.get(0).subtract(axes.get(1));
                    double expected = (v.applyAsDouble(sum)
                                    + v.applyAsDouble(sum.negate())
                                    - v.applyAsDouble(difference)
                                    - v.applyAsDouble(difference.negate()))
                            / (4 * step * step);
                    assertThat(effects.get(effect)).as("%s", effect).isCloseTo(expected, withinPercentage(0.01));
                });
    }

    @ParameterizedTest
    @CsvSource({"WATER,12,0", "AIR,-47,1500", "WATER,89,400000", "AIR,0,400000"})
    void gradientsAreTraceFreeAndEffectsAddUp(Load.Medium medium, double latitude, double height) {
        Place place = new Place(33, latitude, height);
        Load first = random(1, 30, medium);
        Load second = random(2, 18, medium);
        Map<Effect, Double> sum = at(first.plus(second), place);
        assertThat(sum.get(Effect.GRADIENT_NORTH) + sum.get(Effect.GRADIENT_WEST))
                .isCloseTo(-sum.get(Effect.GRADIENT_RADIAL), withinPercentage(1e-8));
        assertThat(sum)
                .hasSize(height > 9000 ? 14 : 21)
                .allSatisfy((effect, value) -> assertThat(
                                at(first, place).get(effect) + at(second, place).get(effect))
                        .isCloseTo(value, withinPercentage(1e-8)));
    }

    /** Gravity jumps by 4πGσ through a thin layer, and a station at 5.5 km has half of the air above it. */
    @ParameterizedTest
    @CsvSource({"0,1", "5477,0.5", "400000,0"})
    void airAboveAStationPullsUp(double height, double shareAbove) {
        double[] heights = new double[9];
        heights[Coefficient.c(2, 2).index()] = 1 / (RADIUS * Math.sqrt(15) / 2);
        Place place = new Place(0, 0, height);
        double jump = at(load(heights, Load.Medium.WATER), place).get(Effect.GRAVITY_DISTURBANCE)
                - at(load(heights, Load.Medium.AIR), place).get(Effect.GRAVITY_DISTURBANCE);
        assertThat(jump / (4 * Math.PI * 6.6743e-11 * 1000)).isCloseTo(shareAbove, within(0.006));
    }

    /** By the addition theorem, the same round load is centred under each station. */
    @ParameterizedTest
    @CsvSource({"45,0,WATER", "75,0,WATER", "-30,3000,AIR"})
    void aLoadActsAlikeOnTheGroundAtEveryLatitudeAndHeight(double latitude, double height, Load.Medium medium) {
        Legendre legendre = new Legendre(200);
        DoubleFunction<Load> centred = centre -> {
            legendre.evaluate(Math.toRadians(90 - centre));
            double[] heights = new double[Coefficient.countTo(200)];
            for (int n = 1; n <= 200; n++) {
                for (int m = 0; m <= n; m++) {
                    heights[Coefficient.c(n, m).index()] = 1e-11 * legendre.value(n, m);
                }
            }
            return load(heights, medium);
        };
        Map<Effect, Double> equator = at(centred.apply(0), new Place(0, 0, 0));
        Map<Effect, Double> there = at(centred.apply(latitude), new Place(0, latitude, height));
        assertThat(there.get(Effect.UP)).isNegative().isCloseTo(equator.get(Effect.UP), withinPercentage(1e-8));
        assertThat(there.get(Effect.GROUND_GRAVITY))
                .isCloseTo(equator.get(Effect.GROUND_GRAVITY), withinPercentage(1e-8));
        assertThat(there.get(Effect.NORTH)).isCloseTo(0, within(1e-12));
    }

    @Test
    void aChangeOfFrameShiftsAllStationsByTheGeocenter() {
        Load load = random(3, 6, Load.Medium.WATER);
        ElasticEarth cm = new ElasticEarth(LoveNumbers.prem().in(LoveNumbers.Origin.CM), 1000);
        double z = Math.sqrt(3) * RADIUS * ElasticEarth.STANDARD.stokes(load).value(Coefficient.c(1, 0));
        for (double longitude : new double[] {0, 70, -130}) {
            Place place = new Place(longitude, 0, 0);
            double north = new LoadEffects(load, cm, LoadEffects.GroundGravity.STANDARD, LoadEffects.Geometry.SPHERE)
                    .at(place)
                    .get(Effect.NORTH);
            assertThat(north - at(load, place).get(Effect.NORTH)).isCloseTo(-z, withinPercentage(0.3));
        }
    }
}
