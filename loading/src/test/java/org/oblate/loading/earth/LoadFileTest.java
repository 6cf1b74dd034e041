package org.oblate.loading.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.harmonics.Coefficient;

class LoadFileTest {
    private static final String VERSION_1 = """
            3.9860044150 6378136.30 1.500000000e+00 12.500 oblate-load-1 air 1025.0 2019-04-01T00:00 2019-05-01T00:00
            1 0 1.0E-9 0.0
            1 1 2.0E-9 -3.0E-9
            """;

    @TempDir
    Path folder;

    @Test
    void version1OpensWholeAndIsWrittenBackUnchanged() throws IOException {
        Path file = Files.writeString(folder.resolve("load.txt"), VERSION_1);
        Load load = LoadFile.read(file, 1000, Load.Medium.WATER);
        assertThat(load.medium()).isEqualTo(Load.Medium.AIR);
        assertThat(load.time().label()).isEqualTo("2019-04-01_2019-04-30");
        assertThat(load.meanHeight()).isCloseTo(0.015 * 1.025, within(1e-15));
        assertThat(load.heights().value(Coefficient.s(1, 1))).isCloseTo(-3e-9 * 1.025, within(1e-22));
        LoadFile.write(file, LoadFile.read(file, 1025, Load.Medium.WATER), 1025);
        assertThat(file).hasContent(VERSION_1);
    }

    @Test
    void eTideLoadsNameGivesTheTime() throws IOException {
        Path file = Files.writeString(folder.resolve("landwater2018011712cs.dat"), "3.986004418 6378137.0 0.1 10\n");
        assertThat(LoadFile.time(file).start()).isEqualTo("2018-01-17T12:00");
    }

    @ParameterizedTest
    @CsvSource({"load-1,load-2,needs a newer Oblate", "1 1 2,2 1 2,may be cut off", "-3.0E-9,x,load.txt:3"})
    void namesWhatIsWrong(String good, String bad, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("load.txt"), VERSION_1.replace(good, bad));
        assertThatThrownBy(() -> LoadFile.read(file, 1000, Load.Medium.WATER)).hasMessageContaining(message);
    }
}
