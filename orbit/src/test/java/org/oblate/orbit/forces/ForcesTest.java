package org.oblate.orbit.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.oblate.orbit.simulation.SyntheticFields;
import org.oblate.testkit.data.TestData;
import org.orekit.attitudes.Attitude;
import org.orekit.data.BodiesElements;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.BoxAndSolarArraySpacecraft;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.LenseThirringRelativity;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.forces.gravity.OceanTides;
import org.orekit.forces.gravity.Relativity;
import org.orekit.forces.gravity.SolidTides;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.GravityFields;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.models.earth.displacement.Tide;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.IERSConventions;

class ForcesTest {
    private static final LocalDate DAY = LocalDate.of(2019, 9, 3);
    private static final DaySpan SPAN = new DaySpan(DAY, DAY);
    private static ReferenceData data;

    @BeforeAll
    static void load() {
        data = ReferenceData.inFolder(TestData.path("orekit-data"));
    }

    private static Track track() {
        AbsoluteDate origin = TimeSystem.GPS.startOf(DAY, data.timeScales());
        Orbit orbit = new KeplerianOrbit(
                6.8e6, 0.003, 1.5, 1, 2, 3, PositionAngleType.TRUE, data.celestial(), origin, 3.986004415e14);
        double[] seconds = IntStream.range(0, 700).mapToDouble(k -> 10.0 * k).toArray();
        return new Track(
                origin,
                seconds,
                Arrays.stream(seconds)
                        .mapToObj(t -> orbit.shiftedBy(t).getPosition())
                        .toArray(Vector3D[]::new),
                Arrays.stream(seconds)
                        .mapToObj(t -> data.earthFixed()
                                .getStaticTransformTo(data.celestial(), origin.shiftedBy(t))
                                .getRotation())
                        .toArray(Rotation[]::new));
    }

    /** For Orekit, which does neither: FES2004 with Om1 and Om2 turned, and each minor wave written out by IERS equation 6.16. */
    private static GravityFields completeTides(Path folder) throws IOException {
        Map<Integer, List<double[]>> waves = new TreeMap<>();
        Files.readAllLines(TestData.path("orekit-data/fes2004_Cnm-Snm.dat")).stream()
                .skip(4)
                .map(line -> line.strip().split(" +"))
                .forEach(words -> {
                    double[] record = Arrays.stream(words, 2, 8)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    IntStream.range(2, 6).forEach(i -> record[i] *= words[1].startsWith("Om") ? -1 : 1);
                    if (record[0] >= 2 && record[0] <= 50) {
                        waves.computeIfAbsent(number(words[0]), unused -> new ArrayList<>())
                                .add(record);
                    }
                });
        List<String[]> table = Files.readAllLines(TestData.path("tides/iers-table-6.7.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        Map<Integer, Double> height =
                table.stream().collect(Collectors.toMap(row -> number(row[0]), row -> Double.parseDouble(row[1])));
        BodiesElements elements = data.tidalArguments().evaluateAll(TimeSystem.GPS.startOf(DAY, data.timeScales()));
        for (String[] row : table.stream().filter(row -> row.length == 4).toList()) {
            int minor = number(row[0]);
            int low = number(row[2]);
            int high = number(row[3]);
            double share = (new Tide(minor).getRate(elements) - new Tide(low).getRate(elements))
                    / (new Tide(high).getRate(elements) - new Tide(low).getRate(elements));
            waves.put(
                    minor,
                    IntStream.range(0, waves.get(low).size())
                            .mapToObj(k -> {
                                double[] record = waves.get(low).get(k).clone();
                                IntStream.range(2, 6)
                                        .forEach(i -> record[i] = height.get(minor)
                                                * ((1 - share) * record[i] / height.get(low)
                                                        + share
                                                                * waves.get(high)
                                                                        .get(k)[i]
                                                                / height.get(high)));
                                return record;
                            })
                            .toList());
        }
        Files.write(
                folder.resolve("fes2004_Cnm-Snm.dat"),
                waves.entrySet().stream()
                        .flatMap(wave -> wave.getValue().stream()
                                .map(r -> String.format(
                                        Locale.ROOT,
                                        "%.3f W %d %d %.8f %.8f %.8f %.8f",
                                        wave.getKey() / 1000.0,
                                        (int) r[0],
                                        (int) r[1],
                                        r[2],
                                        r[3],
                                        r[4],
                                        r[5])))
                        .toList());
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getDataProvidersManager().addProvider(new DirectoryCrawler(folder.toFile()));
        return context.getGravityFields();
    }

    private static int number(String doodson) {
        return Integer.parseInt(doodson.replace(".", ""));
    }

    @Test
    void matchOrekitsOwnModelsCalledAtEveryEpoch(@TempDir Path folder) throws IOException {
        GravityField field =
                IcgemReader.read(TestData.path("fields/static/spoiled.gfc")).at(DAY.atStartOfDay());
        Conventions c = field.conventions();
        Track track = track();
        Vector3D[] ours = new Forces(data, ForceSettings.all().withMeanPole(MeanPole.IERS2010), c, SPAN)
                .accelerations(track, field);
        List<ForceModel> models = new ArrayList<>(List.of(
                new NewtonianAttraction(c.gm()),
                new HolmesFeatherstoneAttractionModel(
                        data.earthFixed(), new CoefficientProvider(c, 120, date -> field.values())),
                new ThirdBodyAttraction(data.sun()),
                new ThirdBodyAttraction(data.moon()),
                new Relativity(c.gm()),
                new LenseThirringRelativity(c.gm(), data.earthFixed()),
                new SolidTides(
                        data.earthFixed(),
                        c.radius(),
                        c.gm(),
                        CoefficientProvider.tideSystemOf(c),
                        true,
                        0,
                        0,
                        IERSConventions.IERS_2010,
                        data.ut1(),
                        data.sun(),
                        data.moon()),
                new OceanTides(
                        data.earthFixed(),
                        c.radius(),
                        c.gm(),
                        true,
                        0,
                        0,
                        50,
                        50,
                        IERSConventions.IERS_2010,
                        data.ut1(),
                        completeTides(folder))));
        data.planets().forEach(planet -> models.add(new ThirdBodyAttraction(planet)));
        for (int k = 0; k < track.size(); k += 3) {
            SpacecraftState state = new SpacecraftState(
                    new AbsolutePVCoordinates(data.celestial(), track.date(k), track.position(k), track.velocity(k)));
            Vector3D expected = models.stream()
                    .map(model -> model.acceleration(state, model.getParameters()))
                    .reduce(Vector3D.ZERO, Vector3D::add);
            assertThat(ours[k].distance(expected)).isLessThan(1e-11);
        }
    }

    @Test
    void countThePermanentTideOnce() {
        GravityField zeroTide = SyntheticFields.earthLike(4, 1);
        GravityField tideFree = zeroTide.convertedTo(zeroTide.conventions().withTideSystem(TideSystem.TIDE_FREE));
        ForceSettings tides = ForceSettings.of(List.of(Force.SOLID_TIDES));
        Track track = track();
        Vector3D one = new Forces(data, tides, zeroTide.conventions(), SPAN).accelerations(track, zeroTide)[50];
        Vector3D other = new Forces(data, tides, tideFree.conventions(), SPAN).accelerations(track, tideFree)[50];
        assertThat(one.distance(other)).isLessThan(1e-12);
    }

    @Test
    void secularPoleAgreesWithThe2010PoleIn2003AndNotIn2020() {
        assertThat(MeanPole.SECULAR.milliarcseconds(3)[0])
                .isCloseTo(MeanPole.IERS2010.milliarcseconds(3)[0], within(5.0));
        assertThat(MeanPole.SECULAR.milliarcseconds(20)).containsExactly(new double[] {88.54, 389.7}, within(1e-9));
    }

    @Test
    void analyticSunAndMoonFollowTheEphemeris() {
        ReferenceData builtIn = ReferenceData.builtIn();
        for (LocalDate day = LocalDate.of(2001, 1, 1); day.getYear() < 2026; day = day.plusDays(173)) {
            AbsoluteDate date = TimeSystem.UTC.startOf(day, data.timeScales());
            assertThat(TimeSystem.UTC.startOf(day, builtIn.timeScales())).isEqualTo(date);
            Vector3D sun = data.sun().getPosition(date, data.celestial());
            Vector3D moon = data.moon().getPosition(date, data.celestial());
            assertThat(builtIn.sun().getPosition(date, data.celestial()).distance(sun) / sun.getNorm())
                    .isLessThan(0.002);
            assertThat(builtIn.moon().getPosition(date, data.celestial()).distance(moon) / moon.getNorm())
                    .isLessThan(0.009);
        }
    }

    @Test
    void sunlightAlongATrackIsOrekitsAtEveryEpoch() {
        Track track = track();
        Vector3D[] ours = new SurfaceModels(data, Spacecraft.GRACE, SPAN).along(track)[1];
        SolarRadiationPressure orekit = new SolarRadiationPressure(
                data.roughSun(),
                data.ellipsoid(),
                new BoxAndSolarArraySpacecraft(Spacecraft.GRACE.shape().panels()));

        assertThat(ours).contains(Vector3D.ZERO).anyMatch(force -> force.getNorm() > 1e-8);
        for (int k = 0; k < track.size(); k++) {
            Rotation toBody = new Rotation(track.position(k), track.velocity(k), Vector3D.MINUS_K, Vector3D.PLUS_I);
            SpacecraftState state = new SpacecraftState(
                            new AbsolutePVCoordinates(
                                    data.celestial(), track.date(k), track.position(k), track.velocity(k)),
                            new Attitude(track.date(k), data.celestial(), toBody, Vector3D.ZERO, Vector3D.ZERO))
                    .withMass(480);
            assertThat(ours[k].distance(orekit.acceleration(state, orekit.getParameters())))
                    .isLessThan(1e-13);
        }
    }
}
