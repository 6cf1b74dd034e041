package org.oblate.examples.laser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oblate.testkit.data.TestData;

class GeocenterFromRangesTest {
    @Test
    void printsAGeocenterOfMillimetresForEachRealWeek() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            GeocenterFromRanges.main(Stream.of(
                            "slr/normal-points/lares2",
                            "slr/orbits/lares2",
                            "slr/stations/SLRF2020_POS+VEL_2025.05.13.snx",
                            "slr/stations/ecc_xyz.snx",
                            "slr/stations/ilrsStations.blq",
                            "fields/static/ITSG-Grace2018s.gfc",
                            "orekit-data")
                    .map(name -> TestData.path(name).toString())
                    .toArray(String[]::new));
        } finally {
            System.setOut(original);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .hasSize(3)
                .allMatch(line -> line.matches("2026-04.*:( -?1?\\d\\.\\d){3} mm"));
    }
}
