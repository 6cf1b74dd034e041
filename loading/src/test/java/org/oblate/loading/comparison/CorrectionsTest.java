package org.oblate.loading.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.fieldseries.CoefficientFiles;
import org.oblate.core.fieldseries.DatedField;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.text.InputFiles;
import org.oblate.core.text.TextInput;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.Interval;
import org.oblate.testkit.data.TestData;

class CorrectionsTest {
    private static final Interval APRIL = Interval.of(new DaySpan(LocalDate.of(2019, 4, 1), LocalDate.of(2019, 4, 30)));
    private static final GravityField ZERO = new GravityField(Conventions.STANDARD, new double[16]);

    @Test
    void technicalNotesGiveTheirRowOfTheMonth() {
        Corrections.Correction note14 = Corrections.technicalNote14(TestData.path("series/TN-14_C30_C20_SLR_GSFC.txt"));
        GravityField field = Corrections.technicalNote13(TestData.path("series/TN-13_GEOC_JPL_RL06.3.txt"))
                .apply(note14.apply(ZERO, APRIL).orElseThrow(), APRIL)
                .orElseThrow();
        assertThat(Stream.of(Coefficient.C20, Coefficient.c(3, 0), Coefficient.c(1, 0), Coefficient.s(1, 1))
                        .mapToDouble(field::value)
                        .toArray())
                .containsExactly(
                        new double[] {-4.8416957691502e-4, 9.5723421204433e-7, -2.874978346e-10, -1.264311581e-10},
                        within(1e-18));
        assertThat(field.sigma(Coefficient.C20)).isCloseTo(0.1537e-10, within(1e-18));
        assertThat(note14.apply(
                        ZERO,
                        new Interval(APRIL.start().minusYears(30), APRIL.end().minusYears(30))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GIA.Caron_et_al_2018.txt,7.6366170488e-12", "ICE-6G_High_Res_Stokes_trend.txt.gz,1.17686142e-11"})
    void ratesAreRemoved(String name, double s21) {
        GravityField field = Corrections.removingRates(TestData.path("fields/gia/" + name))
                .apply(ZERO, APRIL)
                .orElseThrow();
        assertThat(field.value(Coefficient.s(2, 1))).isCloseTo(-19.288 * s21, withinPercentage(0.02));
    }

    @Test
    void aMeanOverASpanIsWeightedByOverlap(@TempDir Path folder) {
        Map.of("2019-03-25_2019-04-10.gfc", 3e-10, "2019-04-11_2019-04-30.gfc", 6e-10)
                .forEach((name, c20) -> {
                    double[] values = new double[9];
                    values[Coefficient.C20.index()] = c20;
                    IcgemWriter.write(
                            folder.resolve(name), "made", new GravityField(Conventions.STANDARD, values), List.of());
                });
        Corrections.Correction adding = Corrections.adding(new FieldCollection(List.of(folder), 2));
        assertThat(adding.apply(ZERO, APRIL).orElseThrow().value(Coefficient.C20))
                .isCloseTo(5e-10, within(1e-20));
        assertThat(adding.apply(ZERO, new Interval(APRIL.middle(), APRIL.end().plusDays(15))))
                .isEmpty();
    }

    /** Against each file's own line of degree and order 2. */
    @Test
    void everyMonthlyFileReads() {
        List<Path> files = InputFiles.expand(Stream.of("jpl-2019", "gac-2019", "samples")
                .map(name -> TestData.path("fields/" + name))
                .toList());
        assertThat(files).hasSizeGreaterThan(30).allSatisfy(file -> {
            Matcher line =
                    Pattern.compile("(?m)^(?:gfc|GRCOF2)? +2 +2 +\\S+ +(\\S+)").matcher(TextInput.readAll(file));
            assertThat(line.find()).isTrue();
            DatedField field = CoefficientFiles.read(file, file.toString().endsWith(".asc") ? "atm" : "glo", 2)
                    .get(0);
            assertThat(field.field().value(Coefficient.s(2, 2)))
                    .as("%s", file)
                    .isEqualTo(Double.parseDouble(line.group(1)));
            assertThat(field.start().getYear()).isBetween(2002, 2026);
        });
    }
}
