package org.oblate.core.fieldseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.testkit.data.TestData;

class ChangeSeriesTest {
    private static final String AOD = "fields/samples/AOD1B_2026-01-01_degree2_extract_07.asc";

    @TempDir
    Path folder;

    private static double c20(ChangeSeries series, String time) {
        return series.at(LocalDateTime.parse(time)).entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * entry.getKey().value(Coefficient.C20))
                .sum();
    }

    private void write(String name, double c20) {
        IcgemWriter.write(
                folder.resolve(name),
                name,
                new GravityField(Conventions.STANDARD, new double[] {0, 0, 0, 0, c20, 0, 0, 0, 0}),
                List.of());
    }

    private ChangeSeries series() {
        return new ChangeSeries(List.of(folder), "glo", 100);
    }

    @Test
    void interpolatesInstantsAndHoldsTheLastForOneStep() {
        write("a_2020-01-01T00.gfc", 1e-10);
        write("a_2020-01-01T06.gfc", 3e-10);
        assertThat(c20(series(), "2020-01-01T01:30")).isCloseTo(1.5e-10, within(1e-24));
        assertThat(c20(series(), "2020-01-01T11:59")).isEqualTo(3e-10);
        assertThatThrownBy(() -> c20(series(), "2020-01-01T12:30"))
                .hasMessageContaining("does not cover 2020-01-01T12:30");
    }

    @Test
    void holdsMeansOverTheirSpans() {
        write("m_2020-01.gfc", 1e-10);
        write("2020-02-01_2020-02-07.gfc", 2e-10);
        assertThat(c20(series(), "2020-01-31T23:00")).isEqualTo(1e-10);
        assertThat(c20(series(), "2020-02-07T23:00")).isEqualTo(2e-10);
        assertThatThrownBy(() -> series().digest(
                                LocalDateTime.parse("2020-02-07T00:00"), LocalDateTime.parse("2020-02-09T00:00")))
                .hasMessageContaining("does not cover 2020-02-08");
        write("whole_2020-03.gfc", -4.8e-4);
        assertThatThrownBy(this::series).hasMessageContaining("holds a whole gravity field");
    }

    @Test
    void readsAod1bWhoseGlobalSetIsAtmospherePlusOcean() throws IOException {
        Function<String, Double> at =
                set -> c20(new ChangeSeries(List.of(TestData.path(AOD)), set, 100), "2026-01-01T01:00");
        assertThat(at.apply("glo")).isBetween(1e-10, 4e-10).isCloseTo(at.apply("atm") + at.apply("ocn"), within(1e-17));
        assertThatThrownBy(() -> at.apply("air")).hasMessageContaining("[atm, glo, oba, ocn], not air");
        Path cut = Files.write(
                folder.resolve("cut"), Files.readAllLines(TestData.path(AOD)).subList(0, 58));
        assertThatThrownBy(() -> CoefficientFiles.read(cut, "glo", 2)).hasMessageContaining("cut off");
    }

    @ParameterizedTest
    @CsvSource({
        "jpl-2019/GSM-2_2019001-2019031_GRFO_JPLEM_BA01_0603.txt,60,ZERO_TIDE,2019-02-01T00:00",
        "samples/GSM-2_2002095-2002120_GRAC_UTCSR_BB01_0600.gz,96,ZERO_TIDE,2002-05-01T00:00",
        "samples/GSM-2_2023001-2023031_GRFO_CNESG_TSVD_0500.txt,90,TIDE_FREE,2023-02-01T00:00"
    })
    void readsLevel2OfSeveralCentres(String name, int degree, TideSystem tides, LocalDateTime end) {
        DatedField dated = CoefficientFiles.read(TestData.path("fields/" + name), "glo", 200)
                .get(0);
        assertThat(dated.end()).isEqualTo(end);
        assertThat(dated.field().maxDegree()).isEqualTo(degree);
        assertThat(dated.field().conventions().tideSystem()).isEqualTo(tides);
        assertThat(dated.field().convertedTo(Conventions.STANDARD).j(2)).isCloseTo(1.0826359e-3, within(2e-9));
    }
}
