package org.oblate.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.time.Interval;
import org.oblate.core.transform.Lattice;
import org.oblate.loading.earth.Place;
import org.oblate.loading.grids.NetcdfOutput;

/** The load commands on made grids, whose answers are known. */
class LoadCommandTest {
    @TempDir
    Path folder;

    /** Cells of 5° as longitude, latitude and value. */
    private Path grid(String name, DoubleBinaryOperator value) throws IOException {
        StringBuilder text = new StringBuilder();
        for (double latitude = 87.5; latitude > -90; latitude -= 5) {
            for (double longitude = 2.5; longitude < 360; longitude += 5) {
                text.append(longitude + " " + latitude + " " + value.applyAsDouble(longitude, latitude) + "\n");
            }
        }
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Results run(String name, Object... parts) {
        Invocation.of(Invocation.arguments(parts), "--out", folder.resolve(name))
                .succeeds();
        return new Results(folder.resolve(name));
    }

    private static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    /** A layer of h sin φ has the moment 4πR³ρh/3, which moves the centre of mass by h ρ/ρe. */
    private static double geocenterMillimetres(double metres) {
        return 1000 * metres * 1000 / 5517;
    }

    @Test
    void averagesByWeekFromTheReference() throws IOException {
        for (int day = 1; day <= 14; day++) {
            double height = day;
            grid("days/w_" + LocalDate.of(2019, 9, day) + ".txt", (lon, lat) -> height * sin(lat));
        }
        Results results = run(
                "weeks",
                "load analyse",
                folder.resolve("days"),
                "--units cm --degree 4 --period week --reference 2019-09-01/2019-09-03");
        assertThat(results.fieldNames()).containsExactly("2019-09-01_2019-09-07.gfc", "2019-09-08_2019-09-14.gfc");
        assertThat(results.series(0, "z_mm")).isCloseTo(geocenterMillimetres(0.02), within(1e-6));
        assertThat(results.series(1, "z_mm")).isCloseTo(geocenterMillimetres(0.09), within(1e-6));
    }

    /** Land is the quarter of the Earth north of 30°, under 4 m. The ocean has 1 m in the east and 3 m in the west. */
    @ParameterizedTest
    @CsvSource({
        "--keep land,1,false",
        "--keep ocean,1.5,true",
        "--inverted-barometer,2.5,false",
        "--keep land --conserve-mass,0,false"
    })
    void masksShapeTheLoad(String options, double mean, boolean lopsided) throws IOException {
        Results results = run(
                "masked",
                "load analyse",
                grid("w_2019-04.txt", (lon, lat) -> lat > 30 ? 4 : lon < 180 ? 1 : 3),
                "--units m --degree 8 --reference none --mask",
                grid("mask.txt", (lon, lat) -> lat > 30 ? 1 : 0),
                options);
        assertThat(results.series(0, "mean_water_height_m")).isCloseTo(mean, within(mean * 1e-3 + 1e-12));
        assertThat(results.series(0, "y_mm")).matches(y -> lopsided ? y < -100 : Math.abs(y) < 1e-9);
    }

    private Path twoMonths(String name, double metres, String options) throws IOException {
        grid(name + "-in/2019-07.txt", (lon, lat) -> metres * sin(lat));
        grid(name + "-in/2019-08.txt", (lon, lat) -> -metres * sin(lat));
        return run(name, "load analyse", folder.resolve(name + "-in"), "--units m --degree 4 " + options)
                .folder();
    }

    @Test
    void addsModelsAndGivesStationsASeries() throws IOException {
        Results sum = run(
                "sum",
                "load add",
                twoMonths("water", 0.1, "--medium water").resolve("loads"),
                twoMonths("air", 0.2, "--medium air").resolve("loads"));
        assertThat(sum.series(1, "z_mm")).isCloseTo(-geocenterMillimetres(0.3), within(1e-6));
        Path points = Files.writeString(folder.resolve("points.csv"), "name,lon,lat,height\r\nE Q,10,0,0\r\n,,,\r\n");
        List<Map<String, String>> rows = run(
                        "at", "load effects", sum.folder().resolve("loads"), "--frame cm --points", points)
                .table("effects.csv");
        assertThat(rows)
                .extracting(row -> row.get("name") + " " + row.get("start"))
                .containsExactly("E Q 2019-07-01", "E Q 2019-08-01");
        assertThat(Double.parseDouble(rows.get(0).get("north_mm")))
                .isCloseTo((0.1045 - 1) * geocenterMillimetres(0.3), withinPercentage(0.3));
        assertThat(run("on", "load effects", sum.folder().resolve("loads"), "--grid=-10,10,40,50,5")
                        .table("effects.csv"))
                .hasSize(16)
                .first()
                .satisfies(row ->
                        assertThat(row).containsEntry("longitude", "-7.5").containsEntry("latitude", "42.5"));
    }

    /** 10 m of P̄20 changes C̄20 by 3ρ(1+k)/(5ρe) × 10 m/R. */
    @Test
    void aSatelliteFindsTheLoadThatItFlewThrough() throws IOException {
        Path fields = run(
                        "model",
                        "load analyse",
                        grid("2005-01.txt", (lon, lat) -> 10 * Math.sqrt(5) * (1.5 * sin(lat) * sin(lat) - 0.5)),
                        "--units m --degree 4 --reference none")
                .folder()
                .resolve("fields");
        Path flown = run(
                        "flown",
                        "simulate --data builtin --start 2005-01-10 --days 2 --sampling 60 --degree 4 --noise 0.002 --load",
                        fields)
                .folder();
        Path background = flown.resolve("background.gfc");
        Results found = run(
                "found",
                "estimate",
                flown.resolve("orbit.txt.gz"),
                "--data builtin --degree 4 --period all --export covariance --background",
                background);
        GravityField change = found.field(0).minus(Results.read(background));
        assertThat(change.value(Coefficient.C20))
                .isCloseTo(0.6 * 1000 / 5517 * (1 - 0.30577) * 10 / 6_378_136.3, withinPercentage(0.5));

        JsonNode map = run("map", "grid", found.folder().resolve("fields"), "--step 10 --minus", background)
                .summary()
                .at("/grids/0");
        assertThat(map.get("errors").asText()).isEqualTo("full covariance");
        assertThat(map.get("rms_sigma").asDouble()).isCloseTo(change.geoidSigma(2, 4), withinPercentage(2));

        List<Map<String, String>> along = run(
                        "along",
                        "load effects",
                        folder.resolve("model/loads"),
                        "--orbit",
                        flown.resolve("orbit.txt.gz"))
                .table("effects.csv");
        assertThat(along).hasSize(2880).allSatisfy(row -> assertThat(row).doesNotContainKey("up_mm"));
        Map<String, String> row = along.get(1000);
        Place place = new Place(0, Double.parseDouble(row.get("latitude")), Double.parseDouble(row.get("height_m")));
        assertThat(Double.parseDouble(row.get("potential_m2_s2")))
                .isCloseTo(
                        3.986004415e14
                                * Math.pow(6_378_136.3, 2)
                                / Math.pow(place.radius(), 3)
                                * change.value(Coefficient.C20)
                                * Math.sqrt(5)
                                * (1.5 * Math.pow(Math.cos(place.colatitude()), 2) - 0.5),
                        withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mt Stromlo 149.01 -35.32 805", "Site 2 10.5 50.5 100", "X n/a 50.5 100"})
    void noStationVanishesOrShifts(String first) throws IOException {
        Path points = Files.writeString(folder.resolve("points.txt"), first + "\nB 1 2 3\n");
        Invocation.of(
                        "load effects",
                        twoMonths("water", 0.1, "--quiet").resolve("loads"),
                        "--points",
                        points,
                        "--out",
                        folder.resolve("out"))
                .refuses("points.txt:1");
    }

    @Test
    void reportsFillValuesGapsAndAMissingDegree1() throws IOException {
        Path out = folder.resolve("out");
        Invocation.of(
                        "load analyse",
                        grid("filled.txt", (lon, lat) -> lat < -60 ? -9999 : 5),
                        "--units mm --degree 4 --out",
                        out)
                .refuses("filled.txt", "write NaN");
        Path cm = twoMonths("cm", 0.1, "--frame cm").resolve("fields");
        Invocation.of(
                        "compare --min-degree 1 --fields",
                        twoMonths("ce", 0.1, "--frame ce").resolve("fields"),
                        "--models",
                        cm,
                        "--out",
                        out)
                .refuses("the model has no degree 1");
        grid("gaps/2019-01-01.txt", (lon, lat) -> 1);
        grid("gaps/2019-01-31.txt", (lon, lat) -> 2);
        assertThat(Invocation.of(
                                "load analyse",
                                folder.resolve("gaps"),
                                "--units m --degree 4 --reference 2018-01-01/2019-01-01 --out",
                                out)
                        .succeeds()
                        .err())
                .contains("only 6 % of the period 2019-01-01 to 2019-01-31", "of the reference period");
    }

    /** The eastern half of the north, a quarter of the Earth, is under 4 m. */
    @Test
    void aRegionalGridIsZeroElsewhere() throws IOException {
        Path file = Files.writeString(folder.resolve("part.txt"), "0 180 0 90 30 30\n" + "4 4 4 4 4 4\n".repeat(3));
        Results results =
                run("part", "load analyse", file, "--variable value --units m --degree 2 --reference none --regional");
        assertThat(results.series(0, "mean_water_height_m")).isCloseTo(1, within(1e-9));
        assertThat(results.series(0, "y_mm")).isPositive();
        assertThat(results.series(0, "z_mm")).isPositive();
    }

    @Test
    void era5PressureIsAirOverStandardGravity() {
        Lattice lattice = new Lattice(Lattice.Kind.NODES, 19, 36, 0);
        Path file = folder.resolve("era5.nc");
        NetcdfOutput.write(
                file,
                "made",
                lattice,
                Interval.UNDATED,
                "Pa",
                Map.of(
                        "sp",
                        DoubleStream.generate(() -> 98_066.5)
                                .limit(lattice.size())
                                .toArray()));
        Results results = run("air", "load analyse", file, "--preset era5-pressure --degree 4 --reference none");
        assertThat(results.series(0, "mean_water_height_m")).isCloseTo(10, within(1e-9));
        assertThat(results.folder().resolve("loads/undated_air.txt")).exists();
    }

    @Test
    void spansWithinADayKeepTheirOwnFiles() throws IOException {
        grid("hours/2019-01-01T00_2019-01-01T06.txt", (lon, lat) -> sin(lat));
        grid("hours/2019-01-01T06_2019-01-01T12.txt", (lon, lat) -> 0);
        assertThat(run("out", "load analyse", folder.resolve("hours"), "--units m --degree 4 --period epoch")
                        .fieldNames())
                .containsExactly("2019-01-01T0000_2019-01-01T0600.gfc", "2019-01-01T0600_2019-01-01T1200.gfc");
        assertThat(new Results(folder.resolve("out")).table("series.csv").get(1))
                .containsEntry("mid", "2019-01-01T09:00");
    }

    @Test
    void mapsALoadsFieldBackToItsWater() throws IOException {
        Path fields = twoMonths("water", 0.1, "--frame cf").resolve("fields");
        Results maps = run(
                "maps",
                "grid",
                fields,
                "--minus mean --quantity water-height --frame cf --min-degree 1 --step 30 --format csv");
        assertThat(maps.table("grids/2019-07-01_2019-07-31.csv"))
                .hasSize(72)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("water_height_m")))
                        .isCloseTo(0.1 * sin(Double.parseDouble(row.get("latitude"))), within(1e-9)));
    }
}
