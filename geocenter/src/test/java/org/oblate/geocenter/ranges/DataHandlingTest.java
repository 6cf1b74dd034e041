package org.oblate.geocenter.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.orbit.files.TimeTag;

class DataHandlingTest {
    private static final NormalPoint POINT =
            new NormalPoint(new TimeTag(LocalDate.of(2020, 1, 4), 0), 0.05, 532, new Weather(1000, 280, 50));
    private static final Pass PASS = new Pass("lageos1", 7603901, "70010101", 0, Set.of(), List.of(POINT));

    @TempDir
    Path folder;

    private final Rejections rejections = new Rejections();

    private DataHandling file(String... records) throws IOException {
        return DataHandling.read(Files.writeString(
                folder.resolve("handling"),
                "=SNX 2.00\n+SOLUTION/DATA_HANDLING\n" + String.join("\n", records)
                        + "\n-SOLUTION/DATA_HANDLING\n%ENDSNX\n"));
    }

    @Test
    void subtractsKnownErrorsInEitherLayout() throws IOException {
        NormalPoint point = file(
                        " 7001 51  501 A 19:001:00000 00:000:00000 R         12.0     1.1             mm",
                        " 7001 -- mB   A 19:001:00000 21:001:00000 P        -2.00",
                        " 7001 --  501 A 20:001:00000 20:005:00000 T        3.000   0.100    0.5000   us")
                .apply(PASS, "L51", rejections)
                .get(0);
        assertThat(point.range()).isCloseTo(POINT.range() - 0.012, within(1e-8));
        assertThat(point.weather().pressure()).isEqualTo(1002);
        assertThat(point.fired().second()).isCloseTo(-3.5e-6, within(1e-15));
    }

    @Test
    void passesOverOtherTargetsColoursSpansAndStations() throws IOException {
        assertThat(file(
                                " 7001 52  501 A 19:001:00000 00:000:00000 R         12.0     1.1             mm",
                                " 7001 51 1001 A 19:001:00000 00:000:00000 R         12.0     1.1             mm",
                                " 7001 -- ---- A 00:000:00000 20:004:00000 X",
                                " 7002 -- ---- A 00:000:00000 00:000:00000 X")
                        .apply(PASS, "L51", rejections))
                .containsExactly(POINT);
    }

    @Test
    void deletesFreesAndNotes() throws IOException {
        assertThat(file(" 7001 -- ---- A 00:000:00000 00:000:00000 X").apply(PASS, "L51", rejections))
                .isEmpty();
        assertThat(rejections.points()).isEqualTo(Map.of("data_handling", 1L));
        assertThat(file(" 7001 --  501 A 00:000:00000 00:000:00000 E").estimatesBias(PASS, "L51"))
                .isTrue();
        assertThat(file(" 7001 --  501 A 00:000:00000 00:000:00000 U").apply(PASS, "L51", rejections))
                .hasSize(1);
        assertThat(rejections.notes()).singleElement().asString().contains("action U is not applied");
    }

    @Test
    void refusesAnUnknownUnit() {
        assertThatThrownBy(() -> file(" 7001 51  501 A 19:001:00000 00:000:00000 R 1.2 0.1 cm"))
                .hasMessageContaining("handling:3: the record has no unit");
    }
}
