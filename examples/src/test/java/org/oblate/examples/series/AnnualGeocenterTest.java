package org.oblate.examples.series;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.oblate.testkit.data.Printed;
import org.oblate.testkit.data.TestData;

class AnnualGeocenterTest {
    @Test
    void givesTheAmplitudesOfAPublishedSeries() {
        assertThat(Printed.by(
                        AnnualGeocenter::main,
                        TestData.path("series/Monthly_geocenter_MK.txt"),
                        "2002-01-01",
                        "2017-12-31"))
                .extracting(line -> line.get(1))
                .containsExactly("1.35", "3.19", "1.52");
    }
}
