package org.oblate.estimation.series.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.InputException;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.Epochs;
import org.oblate.estimation.series.GeocenterSign;
import org.oblate.estimation.series.SeriesQuantity;
import org.oblate.estimation.series.TimeSeries;

class SeriesFileTest {
    @TempDir
    Path folder;

    /** A tilde ends a line. */
    private Path file(String text) {
        Path file = folder.resolve("made");
        AtomicFile.writeText(file, out -> out.write(text.replace('~', '\n') + "\n"));
        return file;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,x_mm,x_mm_sigma~2020-07-01,1.5,0.25",
                "Time series of the geocenter~~Date;X (mm);Sigma~2020/07/01;1,5;0,25~;;",
                "# made by hand~#  mjd  x_mm  sigma_x_mm~ 59031.5  1.5  0.25",
                "site\tyear\tx_mm\tx_sigma_mm~Graz\t2020.49863388\t1.5\t0.25",
                "year,month,day,x_mm,sigma~2020,7,1,1.5,0.25",
                "date,time,x_mm,sigma~2020-07-01,12:00:00,1.5,0.25",
                "note,epoch,x_mm,sigma~\"a, b\",2020-07-01T14:00+02:00,1.5,0.25",
                "start,end,mid,x_mm,x_mm_sigma,scale_ppb~2020-06-28,2020-07-04,2020-07-01,1.5,0.25,0.1",
                "start,end,mid,x_mm,x_mm_sigma,mid_mjd~2020-06-28,2020-07-05,2020-07-01,1.5,0.25,59031.5"
            })
    void tablesReadAlike(String text) {
        DatedValue value = SeriesFile.read(file(text))
                .find(new SeriesQuantity("x_mm"))
                .orElseThrow()
                .values()
                .get(0);
        assertThat(List.of(value.time(), value.value(), value.sigma()))
                .containsExactly(LocalDateTime.of(2020, 7, 1, 12, 0), 1.5, 0.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,a~2020-01-01,1~2020-01-02,1x|:3: a is '1x'",
                "date,a~01/02/2020,1|:2: the date '01/02/2020' may have its day or its month first",
                "date,a~43831,1|must be named mjd",
                "date,a~2020-02-30,1|:2: '2020-02-30' is not a date",
                "mjd,a~2458850.5,1|:2: the MJD",
                "date,a,b~2020-01-01,1|:2: has 2 cells",
                "date,a,a~2020-01-01,1,2|:1: two columns",
                "date,a,a_sigma~2020-01-01,1,-2|:2: the sigma of a is negative",
                "date,a~2020-01-01,1e300|:2: a or its sigma is over",
                "start,end,a~2020-01-09,2020-01-01,1|:2: the span ends",
                "date,c20,tide_system~2020-01-01,1,zero_tide~2020-01-02,1,tide_free|:3: tide_system changes",
                "2020.1 1.5~2020.2 2.5|:1: no header",
                "2O20.1 -4.8417e-4~2020.2 -4.8417e-4|:1: the time '2O20.1'",
                "date,c20~2020-01-01,|holds no values",
                "date,a|no rows",
                "month,a~2010.01,1|may be a decimal year or yyyy.mm",
                "date,a~2020-01-15,-9999|looks like a fill value",
                "some prose|is no series",
                "GRCOF2 2 0 1e-4 0 1e-11 0 20200101 20200201|:1: is no GRCOF2 record of degree 1"
            })
    void badInputIsNamed(String text, String cause) {
        assertThatThrownBy(() -> SeriesFile.read(file(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("made", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "-4.841696e-4,zero_tide,-4.841696e-4",
        "-4.841654e-4,tide_free,-4.841696e-4",
        "1.0826267e-3,tide_free,-4.8416958e-4",
        "-4.841835e-4,mean_tide,-4.8416959e-4"
    })
    void aBareSeriesShowsItsTideSystemAndSaysSo(double value, String system, double zeroTide) {
        SeriesFile read = SeriesFile.read(file("2020.1 " + value));
        assertThat(read.c20(TideSystem.ZERO_TIDE).orElseThrow().mean()).isCloseTo(zeroTide, within(1e-11));
        assertThat(read.warnings())
                .anyMatch(text -> text.contains("shows " + system))
                .anyMatch(text -> text.contains("no header"));
    }

    @Test
    void aTideSystemThatCannotBeToldIsNotConverted() {
        SeriesFile read = SeriesFile.read(file("year c20~2020.1 -4.841675e-4"));
        assertThatThrownBy(() -> read.c20(TideSystem.ZERO_TIDE)).hasMessageContaining("tide system is unknown");
    }

    @Test
    void whatTheUserStatesWinsAndIsChecked() {
        SeriesFile read = SeriesFile.read(
                file("58000 -4.841695e-4 1 2 3"),
                new ReadSettings(
                        List.of("mjd", "c20", "x_mm", "y_mm", "z_mm"),
                        TideSystem.TIDE_FREE,
                        Optional.of(GeocenterSign.CF_FROM_CM),
                        AtmosphereAndOcean.REMOVED,
                        false,
                        false));
        assertThat(read.c20(TideSystem.ZERO_TIDE).orElseThrow().mean()).isCloseTo(-4.841737e-4, within(1e-12));
        assertThat(read.geocenter()).extracting(TimeSeries::mean).containsExactly(-1.0, -2.0, -3.0);
        assertThat(read.warnings()).singleElement().asString().contains("looks zero_tide");
    }

    @Test
    void aNoteIsReadByItsOwnDescription() {
        String note =
                "For GSM; C20 is tide free~Column 1: MJD of BEGINNING of span~Column 2: Replacement C(2,0) (use this)~Column 3: C(2,0) uncertainty (1.0E-12)~"
                        + "Column 4: Replacement C30~Column 5: MJD of END of span~GM: 398600.4415 (km^3/s^2)~R: 6378137.3 (m)~58000.0 -4.841653e-4 2.5 NaN 58010.0";
        SeriesFile read =
                SeriesFile.read(file(note.replace(" ", "\u00a0") + "~58010.0 -4.841653e-4 2.5 9.5e-7 58020.0"));
        TimeSeries c20 = read.c20(TideSystem.TIDE_FREE).orElseThrow();
        assertThat(c20.mean()).isCloseTo(-4.841653e-4 * (1 + 2 / 6378136.3), within(1e-16));
        assertThat(c20.values().get(0).sigma()).isCloseTo(2.5e-12, within(1e-17));
        assertThat(Epochs.mjd(c20.values().get(0).time())).isEqualTo(58005);
        assertThat(c20.atmosphereAndOcean()).isEqualTo(AtmosphereAndOcean.REMOVED);
        assertThat(read.missing(new SeriesQuantity("j3"))).isEqualTo(1);
        assertThat(read.warnings()).isEmpty();
        assertThatThrownBy(() -> SeriesFile.read(file(note + "~58010.0 -4.841653e-4")))
                .hasMessageContaining(":10: the line ends before column 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# year month day x_mm x_mm_err~# Date of creation: unknown~2.02e+03 2.0e+00 1.5e+01 3.0 0.5",
                "Date,Time (UTC),X (mm),Sigma (mm)~2020-02-15,12:00,3,0.5",
                ",x,sigma~,mm,mm~2020-02-15 12:00:00,3,0.5",
                "Geocenter time series~year;mon;day;hour;x_mm;sigma~2020;Feb;15;12;3;0,5"
            })
    void oneValueInManyLayouts(String text) {
        assertThat(SeriesFile.read(file(text)).series()).singleElement().satisfies(series -> {
            assertThat(series.quantity().name()).isEqualTo("x_mm");
            assertThat(series.values()).containsExactly(DatedValue.at(LocalDateTime.of(2020, 2, 15, 12, 0), 3, 0.5));
        });
    }
}
