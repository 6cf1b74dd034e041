package org.oblate.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.text.InputFiles;
import org.oblate.testkit.data.TestData;

/** The acceptance cases for orbits, with default options. docs/validation.md quotes the figures that they print. */
class OrbitAcceptanceIT {
    @TempDir
    Path folder;

    private Results estimate(String name, Object orbit, String background, String options) {
        Path out = folder.resolve(name);
        Invocation.of(
                        "estimate",
                        orbit,
                        "--background",
                        TestData.path(background),
                        options,
                        "--data",
                        TestData.path("orekit-data"),
                        "--out",
                        out)
                .succeeds();
        return new Results(out);
    }

    private Results.Score loop(String name, String orbit) {
        Results results = estimate(
                name,
                TestData.path("closed-loop/" + orbit),
                "closed-loop/background.gfc",
                "--forces none --degree 20 --period all");
        assertThat(results.fieldNames()).containsExactly("2019-09-01_2019-09-07.gfc");
        return results.score(0, TestData.path("closed-loop/truth.gfc"));
    }

    private Results real(String name, Object orbit, String options) {
        return estimate(name, orbit, "fields/static/spoiled.gfc", options);
    }

    private static Results.Score score(Results results, int field) {
        return results.score(field, TestData.path("fields/static/ITSG-Grace2018s.gfc"));
    }

    @Test
    void o1CleanLoop() {
        Results.Score score = loop("O1", "clean.txt.gz");
        assertThat(score.geoid()).isLessThan(0.3e-3);
        assertThat(score.c20()).isCloseTo(0, within(5e-12));
    }

    @Test
    void o2WhiteNoise() {
        Results.Score score = loop("O2", "white.txt.gz");
        assertThat(score.geoid()).isLessThan(42e-3);
        assertThat(score.z()).isBetween(0.8, 1.3);
    }

    @Test
    void o3RealSwarmWeek() {
        List<Path> week = InputFiles.expand(List.of(TestData.path("orbits/swarm-a-2019-09")))
                .subList(0, 7);
        assertThat(score(real("O3", week, "--period all --degree 20"), 0).geoid())
                .isLessThan(5e-3);
    }

    @Test
    void o4RealSwarmWeekWithNoise() {
        Results.Score score =
                score(real("O4", TestData.path("orbits/swarm-a-noisy-week.txt.gz"), "--period all --degree 20"), 0);
        assertThat(score.geoid()).isLessThan(40e-3);
        assertThat(score.z()).isBetween(0.8, 1.4);
    }

    @Test
    void o7WeeksAndTheirMonth() {
        Results weeks = real("O7", TestData.path("orbits/swarm-a-2019-09"), "--degree 20 --period week");
        assertThat(weeks.fieldNames())
                .containsExactly(
                        "2019-09-03_2019-09-07.gfc",
                        "2019-09-08_2019-09-14.gfc",
                        "2019-09-15_2019-09-21.gfc",
                        "2019-09-22_2019-09-28.gfc",
                        "2019-09-29_2019-09-30.gfc");
        for (int week = 1; week <= 3; week++) {
            assertThat(score(weeks, week).geoid()).isLessThan(5e-3);
        }
        assertThat(weeks.summary().at("/pieces/4/breaks").asInt())
                .as("the disturbance on 30 September")
                .isPositive();
        Results month = new Results(folder.resolve("O7-month"));
        Invocation.of(
                        "combine",
                        weeks.folder().resolve("normals"),
                        "--period month --data",
                        TestData.path("orekit-data"),
                        "--out",
                        month.folder())
                .succeeds();
        assertThat(month.fieldNames()).containsExactly("2019-09-03_2019-09-30.gfc");
        assertThat(score(month, 0).geoid()).isLessThan(5e-3);
    }

    @Test
    void celestialAndEarthFixedFormsOfOneOrbitAgree() {
        Results results = estimate(
                "celestial",
                TestData.path("closed-loop/clean-celestial-1day.txt.gz"),
                "closed-loop/background.gfc",
                "--forces none --degree 4");
        GravityField error = results.field(0).minus(Results.read(TestData.path("closed-loop/truth.gfc")));
        assertThat(error.value(Coefficient.C20))
                .isCloseTo(0, within(Math.min(3e-10, 4 * error.sigma(Coefficient.C20))));
    }
}
