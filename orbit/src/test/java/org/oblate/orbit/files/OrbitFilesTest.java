package org.oblate.orbit.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.TextInput;
import org.oblate.orbit.reference.OrbitFrame;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.oblate.testkit.data.TestData;
import org.orekit.files.sp3.SP3Coordinate;
import org.orekit.files.sp3.SP3Parser;

class OrbitFilesTest {
    private static final String SP3_HEAD = """
            #dP2019  9  3  0  0  0.00000000       3 U+u   IGS14 FIT TST
            ## 2069 172800.00000000    10.00000000 58729 0.0000000000000
            +    2   L47L48  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0
            %c L  cc UTC ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
            %/* a comment
            """;
    private static final String SP3_BODY = """
            *  2019  9  3  0 60  0.00000000
            PL47  1000.1234567-5000.00000010   5000.000000
            EP    10   20   30       0  5000000        0        0 -2500000
            PL48   7000.000000      0.000000      0.000000 999999.999999
            EP    99   99   99
            *  2019  9  3 24  0  0.00000000
            PL47      0.000000      0.000000      0.000000 999999.999999
            *  2019 10  0  0  0  1.50000000
            PL47      0.000000      0.000000   7000.000000
            """;

    @TempDir
    Path folder;

    private final List<OrbitEpoch> epochs = new ArrayList<>();

    private OrbitFileSummary read(String text, String satellite) throws IOException {
        return OrbitFiles.read(
                Files.writeString(folder.resolve("orbit"), text),
                OrbitReadOptions.none().withSatellite(satellite),
                epochs::add);
    }

    @Test
    void readsSp3WithTheFlawsOfRealFiles() throws IOException {
        OrbitFileSummary summary = read(SP3_HEAD + SP3_BODY, "L47");
        assertThat(summary.header().timeSystem()).isEqualTo(TimeSystem.UTC);
        assertThat(summary.rejected()).containsExactly(Map.entry("missing_position", 1L));
        assertThat(epochs)
                .extracting(epoch -> epoch.time().toString())
                .containsExactly("2019-09-03T01:00:00", "2019-09-30T00:00:01.5");
        assertThat(epochs.get(0).position().distance(new Vector3D(1000123.4567, -5000000.0001, 5e6)))
                .isLessThan(1e-8);
        PositionCovariance covariance = epochs.get(0).covariance();
        assertThat(new double[] {covariance.xx(), covariance.xy(), covariance.xz(), covariance.yz()})
                .containsExactly(new double[] {1e-4, 1e-4, 0, -1.5e-4}, within(1e-12));
        assertThat(epochs.get(1).covariance().isKnown()).isFalse();
    }

    @Test
    void tellsAWrongEpochCountFromACut() throws IOException {
        String overcounted = SP3_HEAD.replace("       3 U", "       9 U") + SP3_BODY;
        assertThat(read(overcounted + "EOF\n", "L47").header().warnings())
                .singleElement()
                .asString()
                .contains("declares 9 epochs");
        assertThatThrownBy(() -> read(overcounted, "L47"))
                .hasMessageContaining("cut off: it ends without EOF after 3 of its 9");
        assertThatThrownBy(() -> read((SP3_HEAD + SP3_BODY).replaceAll("000\n$", ""), "L47"))
                .hasMessageContaining("orbit:14: the line ends before z");
    }

    @Test
    void guessesNeitherSatelliteNorTimeScale() {
        assertThatThrownBy(() -> read(SP3_HEAD + SP3_BODY, "")).hasMessageContaining("[L47, L48]; choose one");
        assertThatThrownBy(() -> read(SP3_HEAD.replace("UTC", "ccc") + SP3_BODY, "L47"))
                .hasMessageContaining("orbit:4: the time system is 'ccc'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "orbits/samples/GFZOP_RSO_L65_G_20240218_220000_20240219_120000_v03.sp3.gz",
                "orbits/samples/ssas3a20.b18358.e19003.DG_.sp3.gz"
            })
    void agreesWithOrekitOnRealSp3(String name) {
        Path file = TestData.path(name);
        OrbitHeader header =
                OrbitFiles.read(file, OrbitReadOptions.none(), epochs::add).header();
        ReferenceData data = ReferenceData.builtIn();
        // Orekit refuses the blank "data used" field of GFZ's file.
        List<SP3Coordinate> expected = new SP3Parser(3.986e14, 7, frame -> data.celestial(), data.timeScales())
                        .parse(new org.orekit.data.DataSource(name, () -> (Reader)
                                new StringReader(TextInput.readAll(file).replace("1682       CTS", "1682 u+U   CTS"))))
                        .getSatellites()
                        .get(header.satellite())
                        .getSegments()
                        .stream()
                        .flatMap(segment -> segment.getCoordinates().stream())
                        .toList();
        assertThat(epochs).hasSameSizeAs(expected);
        for (int k = 0; k < epochs.size(); k++) {
            TimeTag time = epochs.get(k).time();
            assertThat(header.timeSystem()
                            .startOf(time.day(), data.timeScales())
                            .shiftedBy(time.second())
                            .durationFrom(expected.get(k).getDate()))
                    .isCloseTo(0, within(1e-9));
            assertThat(epochs.get(k).position().distance(expected.get(k).getPosition()))
                    .isLessThan(1e-8);
        }
    }

    @Test
    void keepsTimeTagsToTheNanosecondAndRestoresRoundedWholeSeconds() throws IOException {
        String rest = " 7e6 0 0 1 1 1 0 0 0\n";
        read(
                "# orbit\n# MJD x y z xx yy zz xy xz yz\n58727.999884259270833" + rest + "58727.00011574" + rest
                        + "58727.999999999997538" + rest,
                "");
        assertThat(epochs.get(0).time().second()).isCloseTo(86_390.000001, within(1e-9));
        assertThat(epochs.get(1).time().second()).isEqualTo(10);
        assertThat(epochs.get(2).time().day()).isEqualTo("2019-09-02");
        assertThat(epochs.get(2).time().second()).isCloseTo(-2.127e-7, within(1e-9));
    }

    @Test
    void readsGroopsArcsAsCelestialAndNoticesCutsAndOtherInstruments() throws IOException {
        String record = " 7e6 0 0 0 0 0 0 0 0\n";
        String text = "groops instrument version=20200123\n# ORBIT\n-6 2\n1\n58849.5" + record + "# arc\n2\n58849.6"
                + record + "58849.7" + record;
        OrbitFileSummary summary = read(text, "");
        assertThat(summary.epochs()).isEqualTo(3);
        assertThat(summary.header().frame()).isEqualTo(OrbitFrame.GCRF);
        assertThatThrownBy(() -> read(text.replace("58849.7" + record, ""), ""))
                .hasMessageContaining("cut off: it ends after 1 of an arc's 2");
        assertThatThrownBy(() -> read(text.replace("-6 2", "-8 2"), ""))
                .hasMessageContaining("orbit:3: the GROOPS instrument type is accelerometer");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7000 0 0 1 1 1 0 0 0|look like kilometres",
                "7e9 0 0 1 1 1 0 0 0|check their unit",
                "7e6 0 0 10 -7500 20 0 0 0|not positive definite",
                "7e6 0 0 1 1|the line ends before the variance zz"
            })
    void refusesColumnsThatCannotBeRight(String columns, String message) {
        assertThatThrownBy(() -> read("# a\n# MJD xx yz\n58727.0 " + columns + "\n", ""))
                .hasMessageContaining(message);
    }

    private Path write(String name, int from, int to, double x) {
        Path file = folder.resolve(name);
        TuGrazWriter.write(
                file,
                name,
                IntStream.range(from, to)
                        .mapToObj(k -> new OrbitEpoch(
                                TimeTag.of(LocalDate.of(2020, 1, 1), 86_000 + 10 * k),
                                new Vector3D(x, 0, 0),
                                PositionCovariance.UNKNOWN)));
        return file;
    }

    @Test
    void overlappingFilesCountOnceAndMustBeOneSatellite() {
        try (Workers workers = new Workers(2)) {
            Path early = write("b", 0, 30, 7e6);
            try (OrbitArchive archive =
                    OrbitArchive.read(List.of(write("a", 20, 50, 7e6 + 1), early), OrbitReadOptions.none(), workers)) {
                assertThat(archive.days()).hasSize(2);
                OrbitDay day = archive.day(archive.days().get(0));
                assertThat(day.repeated()).isEqualTo(10);
                assertThat(day.epochs())
                        .hasSize(40)
                        .filteredOn(epoch -> epoch.position().getX() == 7e6)
                        .hasSize(30);
            }
            try (OrbitArchive archive =
                    OrbitArchive.read(List.of(write("c", 20, 50, 7.1e6), early), OrbitReadOptions.none(), workers)) {
                assertThatThrownBy(() -> archive.day(archive.days().get(0)))
                        .hasMessageContaining("as another satellite would");
            }
        }
    }
}
