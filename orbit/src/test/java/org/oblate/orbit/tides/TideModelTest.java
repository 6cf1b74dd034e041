package org.oblate.orbit.tides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.text.InputFiles;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.data.BodiesElements;
import org.orekit.time.AbsoluteDate;

/** On made files. {@link Fes2004Test} has the real one. */
class TideModelTest {
    private static final ReferenceData DATA = ReferenceData.builtIn();
    private static final BodiesElements SOME_TIME = DATA.tidalArguments()
            .evaluateAll(TimeSystem.GPS
                    .startOf(LocalDate.of(2019, 9, 3), DATA.timeScales())
                    .shiftedBy(5000));
    private static final String HEADER =
            "Coefficients (unit = 10^-11)\nDoodson Darw  l   m    DelC+     DelS+       DelC-     DelS-\n";
    private static final String MF = " 75.555 Mf    2   0  -9.00000  -3.00000     0.00000   0.00000\n";
    private static final String S2 = "273.555 S2    2   2   1.00000   2.00000     3.00000   5.00000\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static TideModel ocean(Path... files) {
        return TideModel.ocean(List.of(files), DATA, 2, Conventions.STANDARD, true);
    }

    private static double c20(TideModel model) {
        return model.at(SOME_TIME)[Coefficient.C20.index()];
    }

    @Test
    void s2TurnsTwiceADayFromMidnight() throws IOException {
        TideModel air = TideModel.air(
                List.of(file("air.dat", HEADER + "273.555 S2 1 1 9 9 9 9\n" + S2)), 2, Conventions.STANDARD);
        AbsoluteDate midnight = TimeSystem.UTC.startOf(LocalDate.of(2019, 9, 3), DATA.timeScales());

        // Its argument is twice the mean solar time, to the few seconds by which the mean Sun's definitions differ.
        assertThat(air.at(DATA.tidalArguments().evaluateAll(midnight)))
                .containsExactly(new double[] {0, 0, 0, 0, 0, 0, 0, 4e-11, -3e-11}, within(3e-14));
        assertThat(air.at(DATA.tidalArguments().evaluateAll(midnight.shiftedBy(3 * 3600))))
                .containsExactly(new double[] {0, 0, 0, 0, 0, 0, 0, 7e-11, 2e-11}, within(3e-14));
    }

    @Test
    void theHeaderGivesTheUnitAndAWrongOneShows() throws IOException {
        TideModel plain = ocean(file("a.dat", HEADER + MF));
        TideModel smaller = ocean(file("b.dat", HEADER.replace("-11", "-12") + "075.555 Mf 2 0 -90 -30 0 0\n"));
        TideModel mislabelled = ocean(file("c.dat", HEADER.replace("-11", "-12") + MF));

        assertThat(c20(smaller)).isNotZero().isCloseTo(c20(plain), withinPercentage(1e-9));
        assertThat(plain.warnings()).singleElement().asString().contains("lack the main waves");
        assertThat(mislabelled.warnings().get(0)).contains("c.dat", "check the unit", "075.555 (0.071 times)");
    }

    @Test
    void theNodalWaveIsTurnedOnlyWhereItAloneIsWrong() throws IOException {
        TideModel right = ocean(file("a.dat", HEADER + "55.565 Om1 2 0 6.5 0 0 0\n" + MF));
        TideModel wrong = ocean(file("b.dat", HEADER + "55.565 Om1 2 0 -6.5 0 0 0\n" + MF));
        TideModel allReversed = ocean(file("c.dat", HEADER + "55.565 Om1 2 0 -6.5 0 0 0\n75.555 Mf 2 0 9 3 0 0\n"));

        assertThat(c20(wrong)).isEqualTo(c20(right));
        assertThat(wrong.toString())
                .contains(
                        "b.dat (sha256 "
                                + InputFiles.sha256(folder.resolve("b.dat")).substring(0, 16),
                        "corrected (Om1)");
        assertThat(right.toString()).doesNotContain("corrected");
        assertThat(c20(allReversed)).isEqualTo(-c20(right));
        assertThat(allReversed.warnings().get(0)).contains("far from the equilibrium");
    }

    @Test
    void filesAddUpAndAWaveThatAModelHasIsNotInferred() throws IOException {
        Path mf = file("mf.dat", HEADER + MF);
        Path mm = file("mm.dat", HEADER + "65.455 Mm 2 0 -6 -1 0 0\n");

        assertThat(ocean(mf, mm).toString()).contains("2 waves to degree 2, 5 more by admittance");
        assertThat(ocean(mf, mm, file("msf.dat", HEADER + "73.555 Msf 2 0 1 0 0 0\n5A0.555 S5 2 0 0 0 0 0\n"))
                        .toString())
                .contains("4 waves to degree 2, 4 more");
        assertThatThrownBy(() -> ocean(mf, file("again.dat", HEADER + MF)))
                .hasMessageContaining("both hold the wave 075.555");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "273.555 S2 2 3 1 2 3 4|a.dat:4: there is no coefficient",
                "273.555 S2 2 2 1 2 3|a.dat:4: the line ends before S-",
                "273.555 S2 2 2 1 2 3 4 5 6 7 8|a.dat:4: expected 8 columns",
                "273,555 S2 2 2 1 2 3 4|a.dat:4: expected a Doodson number",
                "075.555 Mf 2 0 1 2 3 4|a.dat:4: degree 2 and order 0 of wave 075.555 appear a second time"
            })
    void aBadRecordIsNamed(String record, String message) {
        assertThatThrownBy(() -> ocean(file("a.dat", HEADER + MF + record + "\n")))
                .hasMessageContaining(message);
    }

    @Test
    void noUnitIsGuessed() {
        assertThatThrownBy(() -> ocean(file("a.dat", MF)))
                .hasMessageContaining("a.dat:1: no header line before this record states the unit");
    }

    private void icgem(String name, double c20, double c22, double s22) throws IOException {
        file(
                name,
                "begin_of_head\nproduct_type gravity_field\nmodelname made\nearth_gravity_constant 3.986004415e14\nradius 6378136.3\nmax_degree 2\nerrors no\nend_of_head\n"
                        + "gfc 0 0 0 0\ngfc 1 0 1e-10 0\ngfc 2 0 " + c20 + " 0\ngfc 2 1 0 0\ngfc 2 2 " + c22 + " " + s22
                        + "\n");
    }

    @Test
    void grazsLayoutGivesWhatTheSameWavesGiveInTheIersLayout(@TempDir Path other) throws IOException {
        icgem("mf_cos.gfc", -9e-11, 0, 0);
        icgem("mf_sin.gfc", -3e-11, 0, 0);
        icgem("s2_cos.gfc", 0, 4e-11, -3e-11);
        icgem("s2_sin.gfc", 0, 7e-11, 2e-11);
        file("M_001fileList.txt", "mf_cos.gfc mf_sin.gfc\ns2_cos.gfc s2_sin.gfc\n");
        file("M_002doodson.txt", "0 2 0 0 0 0\n0 2 0 0 1 0\n2 2 -2 0 0 0\n");
        file("M_003admittance.txt", "1 0.4 0\n0 0 1\n");
        Path main = Files.writeString(other.resolve("main.dat"), HEADER + MF + S2);
        Path minor = Files.writeString(other.resolve("minor.dat"), HEADER + "75.565 - 2 0 -3.6 -1.2 0 0\n");

        assertThat(ocean(folder).at(SOME_TIME))
                .containsExactly(ocean(main, minor).at(SOME_TIME), within(1e-24));
        assertThat(TideModel.ocean(List.of(folder), DATA, 2, Conventions.STANDARD, false)
                        .at(SOME_TIME))
                .containsExactly(ocean(main).at(SOME_TIME), within(1e-24));
        assertThat(TideModel.files(List.of(folder))).hasSize(7);

        String before = ocean(folder).toString();
        icgem("s2_sin.gfc", 0, 7e-11, 3e-11);
        assertThat(ocean(folder).toString()).isNotEqualTo(before);
        file("M_003admittance.txt", "1 0.4\n0 0\n");
        assertThatThrownBy(() -> ocean(folder)).hasMessageContaining("M_003admittance.txt:1: expected 3 weights");
    }
}
