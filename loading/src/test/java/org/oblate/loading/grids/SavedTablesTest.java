package org.oblate.loading.grids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.transform.Lattice;
import org.oblate.loading.comparison.Corrections;
import org.oblate.loading.earth.Place;
import org.oblate.loading.effects.Station;

/** Points, outlines, grids and rates as other programs write them. */
class SavedTablesTest {
    @TempDir
    Path folder;

    private Path file(String text) {
        Path file = folder.resolve("table");
        AtomicFile.writeText(file, out -> out.write(text.replace('/', '\n')));
        return file;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",lon,lat,height/A,112.5,49,45",
                "country_name,station,LatDD,LonDD,Elev/Germany,A,49,112.5,45",
                "Station Name Lon Lat Height/A 112.5 49 45",
                "B 112.5 49 666/A 112.5 49 45"
            })
    void points(String text) {
        List<String> warnings = new ArrayList<>();

        assertThat(Station.read(file(text), warnings::add)).endsWith(new Station("A", new Place(112.5, 49, 45)));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Station Name Height Lon Lat/A 125 11.9 57.4/>an order or unit of its own",
                "Station Name Lon(W) Lat Height/A 116 35 9/>an order or unit of its own",
                "name,lat,NS,lon,EW,height/A,16,S,71,W,2489/>a part of an angle",
                "# 1 name, 2 lat, 3 lon/A 49 12 666/>latitude comes before longitude",
                "A 71.49W 16.47S 2489/B 100 20 30/>table:1: the longitude"
            })
    void doubtfulPoints(String text, String cause) {
        assertThatThrownBy(() -> Station.read(file(text), warning -> {})).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "> one/100 0/110 0/110 10/100 10/> two/120 20/130 20/130 30/120 30/",
                "lon,lat/100,0/110,0/110,10/100,10/100,0/120,20/130,20/130,30/120,30/",
                "lat,lon,id/0,100,a/0,110,a/10,110,a/10,100,a/20,120,b/20,130,b/30,130,b/30,120,b/",
                "lat,lon/4,1/0,100/0,110/10,110/10,100/4,1/20,120/20,130/30,130/30,120/"
            })
    void twoSquaresOfTenDegrees(String text) {
        Outline outline = Outline.read(file(text));

        assertThat(Arrays.stream(outline.mask(Lattice.ofCells(180))).sum()).isEqualTo(200);
        assertThat(outline).hasToString("longitude 100.0 to 130.0, latitude 0.0 to 30.0");
    }

    @Test
    void aGridTakesOrderAndUnitFromItsHeader() {
        String rows = "time,lat,lon,EWH (cm)/0,-45,10,1/0,-45,20,2/0,45,10,3/0,45,";
        GridFile grid = GridFile.open(file(rows + "20,4/"));

        assertThat(grid.unit("value")).isEqualTo("cm");
        assertThat(grid.read("value", 0).near(20, -45)).isEqualTo(2);
        assertThatThrownBy(() -> GridFile.open(file(rows + "10,4/")).read("value", 0))
                .hasMessageContaining("twice");
    }

    @Test
    void ratesFollowTheirHeader() {
        assertThat(Corrections.readRates(file("m n S sigS C sigC/1 2 2e-11 1e-13 -3e-12 1e-13/")))
                .endsWith(-3e-12, 2e-11, 0, 0);
        assertThatThrownBy(() -> Corrections.readRates(file("2 1 -3e-12 NaN/"))).hasMessageContaining("NaN");
    }
}
