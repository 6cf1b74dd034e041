package org.oblate.orbit.perturbations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.orbit.files.OrbitReadOptions;
import org.oblate.orbit.files.Sp3Writer;
import org.oblate.orbit.forces.Force;
import org.oblate.orbit.forces.ForceSettings;

class ZonalSolutionTest {
    private static final GravityField TRUTH = field(-4.84169e-4, 9.572e-7, 5.400e-7, 6.87e-8);
    private static final ForceSettings FORCES = ForceSettings.of(List.of(Force.SUN, Force.MOON));

    @TempDir
    Path folder;

    private static GravityField field(double c20, double c30, double c40, double c50) {
        return Flights.field(Map.of(
                Coefficient.C20,
                c20,
                Coefficient.c(3, 0),
                c30,
                Coefficient.c(4, 0),
                c40,
                Coefficient.c(5, 0),
                c50,
                Coefficient.c(6, 0),
                -1.5e-7,
                Coefficient.c(2, 2),
                2.44e-6,
                Coefficient.s(3, 1),
                2.5e-7));
    }

    private Path orbitFile(String id, MeanOrbit orbit) {
        List<Vector3D> positions = Flights.fly(Flights.start(orbit), TRUTH, FORCES, 3, 120).stream()
                .map(state -> state.getPosition(Flights.REFERENCE.earthFixed()))
                .toList();
        Path file = folder.resolve(id + ".sp3");
        Sp3Writer.write(file, id, Flights.DAY, 120, positions, List.of());
        return file;
    }

    @Test
    void evenAndOddZonalsComeBackFromIntegratedOrbits() {
        OrbitArcs arcs = OrbitArcs.read(
                List.of(orbitFile("L55", MeanOrbit.named("starlette")), orbitFile("L56", MeanOrbit.named("stella"))),
                OrbitReadOptions.none(),
                Flights.REFERENCE);
        GravityField start = field(-4.84e-4, 0, 0, 0);
        List<ArcForces> modelled = arcs.arcs().stream()
                .map(arc -> new ArcForces(arc, start, Flights.REFERENCE, FORCES, 0))
                .toList();
        for (ZonalSolution.Zonal zonal : ZonalFit.of(modelled, List.of(), rate -> true, List.of(2, 3, 4, 5), start)
                .solution()
                .zonals()) {
            double truth = TRUTH.j(zonal.degree());
            System.out.printf(
                    Locale.ROOT,
                    "closed loop J%d: off by %.1e (%.4f %%), sigma %.1e%n",
                    zonal.degree(),
                    zonal.value() - truth,
                    100 * (zonal.value() / truth - 1),
                    zonal.sigma());
            assertThat(zonal.value()).isCloseTo(truth, withinPercentage(zonal.degree() == 2 ? 0.001 : 0.1));
        }
    }

    @Test
    void overlapsAndShortStretchesAreCountedAndLeftOut() {
        List<Vector3D> positions =
                Flights.fly(Flights.start(MeanOrbit.named("ajisai")), TRUTH, ForceSettings.none(), 1.25, 120).stream()
                        .map(state -> state.getPosition(Flights.REFERENCE.earthFixed()))
                        .toList();
        Sp3Writer.write(folder.resolve("first"), "L50", Flights.DAY, 120, positions.subList(0, 730), List.of());
        Sp3Writer.write(
                folder.resolve("next"), "L50", Flights.DAY.plusDays(1), 120, positions.subList(720, 900), List.of());
        OrbitArcs arcs = OrbitArcs.read(
                List.of(folder.resolve("next"), folder.resolve("first")), OrbitReadOptions.none(), Flights.REFERENCE);
        assertThat(arcs.arcs()).hasSize(1);
        assertThat(arcs.unused())
                .isEqualTo(Map.of("overlapping an earlier file", 10L, "in a stretch of under 6 revolutions", 170L));
        assertThat(Math.toDegrees(arcs.meanOrbit().i())).isCloseTo(50.01, within(0.03));
    }

    @Test
    void anAmplitudeOfTheEccentricityGivesJ3() {
        GravityField flattened = Flights.field(Map.of(Coefficient.C20, -4.84169e-4));
        MeanOrbit orbit = MeanOrbit.named("stella");
        double frozen = 2.53e-6 / (2 * flattened.j(2)) * 6378136.3 / orbit.a() * Math.sin(orbit.i());
        ObservedRate rate = new ObservedRate(
                "stella", orbit, OptionalDouble.empty(), ObservedRate.Kind.AMPLITUDE, frozen, frozen / 100);
        ZonalSolution.Zonal j3 =
                ZonalSolution.of(List.of(rate), List.of(3), flattened).zonals().get(0);
        assertThat(j3.value()).isCloseTo(-2.53e-6, withinPercentage(0.3));
        assertThat(j3.sigma()).isCloseTo(2.53e-8, withinPercentage(0.3));
    }

    @Test
    void sigmasMatchTheScatterFromNoiseAndHeldZonals() {
        Random random = new Random(7);
        double[] sigmas = new double[Coefficient.countTo(6)];
        sigmas[Coefficient.c(6, 0).index()] = 1e-10;
        GravityField held = new GravityField(Conventions.STANDARD, TRUTH.values(), sigmas);
        double squares = 0;
        for (int trial = 0; trial < 200; trial++) {
            double[] values = TRUTH.values();
            values[Coefficient.c(6, 0).index()] += 1e-10 * random.nextGaussian();
            GravityField real = new GravityField(Conventions.STANDARD, values);
            List<ObservedRate> rates = Stream.of("lageos1", "lageos2")
                    .map(name -> {
                        MeanOrbit orbit = MeanOrbit.named(name);
                        double node = new ZonalRates(orbit, Conventions.STANDARD, 6)
                                .secular(real)
                                .node();
                        return new ObservedRate(
                                name,
                                orbit,
                                OptionalDouble.empty(),
                                ObservedRate.Kind.NODE,
                                node + 3e-15 * random.nextGaussian(),
                                3e-15);
                    })
                    .toList();
            ZonalSolution.Zonal j4 =
                    ZonalSolution.of(rates, List.of(2, 4), held).zonals().get(1);
            assertThat(j4.held() / j4.noise()).isBetween(0.5, 2.0);
            squares += Math.pow((j4.value() - TRUTH.j(4)) / j4.sigma(), 2);
        }
        assertThat(Math.sqrt(squares / 200)).isBetween(0.87, 1.13);
    }

    @Test
    void whatTheRatesCannotGiveIsRefused() {
        BiFunction<Double, ObservedRate.Kind, List<ObservedRate>> one = (i, kind) -> List.of(new ObservedRate(
                "x", MeanOrbit.ofKilometresAndDegrees(7500, 0.01, i), OptionalDouble.empty(), kind, 1e-9, 1e-12));
        assertThatThrownBy(() -> ZonalSolution.of(one.apply(50.0, ObservedRate.Kind.NODE), List.of(2, 4), TRUTH))
                .hasMessageContaining("each even zonal needs");
        assertThatThrownBy(() -> ZonalSolution.of(one.apply(90.0, ObservedRate.Kind.NODE), List.of(2), TRUTH))
                .hasMessageContaining("blind to J2");
        assertThatThrownBy(() -> ZonalSolution.of(one.apply(63.4, ObservedRate.Kind.AMPLITUDE), List.of(3), TRUTH))
                .hasMessageContaining("critical inclination");
    }
}
