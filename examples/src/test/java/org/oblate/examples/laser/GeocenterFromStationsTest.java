package org.oblate.examples.laser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.oblate.testkit.data.Printed;
import org.oblate.testkit.data.TestData;

class GeocenterFromStationsTest {
    @Test
    void aSolutionOnTheFrameHasNoShift() {
        List<String> printed = Printed.by(
                        GeocenterFromStations::main,
                        TestData.path("slr/simulated-sinex/SNXOUT1001.SNX"),
                        TestData.path("slr/stations/SLRF2008_150928_2015.09.28.snx"))
                .get(0);

        assertThat(printed.subList(0, 3))
                .allSatisfy(axis -> assertThat(Double.parseDouble(axis)).isBetween(-1.0, 1.0));
    }
}
