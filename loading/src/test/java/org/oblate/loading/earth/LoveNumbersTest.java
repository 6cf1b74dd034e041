package org.oblate.loading.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.testkit.data.TestData;

class LoveNumbersTest {
    @ParameterizedTest
    @CsvSource({
        "Love_load_cm.dat.gz,-0.9945870591,0.02411251588,-0.3057703360",
        "PREM-LLNs-truncated.dat,-0.99079949,0.023286695,-0.30516104",
        "love_numbers,-0.99015777857,0.02388229680,-0.30252982143",
        "prem-table.csv,-0.9945870591,0.0241125159,-0.3057703360"
    })
    void readsTablesInEachOrderOfColumns(String name, double h, double l, double k) {
        LoveNumbers love = LoveNumbers.read(TestData.path("loads/love/" + name));
        assertThat(new double[] {love.h(2), love.l(2), love.k(2)})
                .containsExactly(new double[] {h, l, k}, within(1e-9));
        assertThat(love.origin()).isEqualTo(LoveNumbers.Origin.CE);
    }

    @Test
    void theSparseEmbeddedTableFollowsTheFullOne() {
        LoveNumbers full = LoveNumbers.read(TestData.path("loads/love/Love_load_cm.dat.gz"));
        for (int n = 2; n <= 1200; n++) {
            assertThat(LoveNumbers.prem().h(n)).as("h%d", n).isCloseTo(full.h(n), withinPercentage(0.5));
            assertThat(LoveNumbers.prem().k(n)).as("k%d", n).isCloseTo(full.k(n), withinPercentage(0.5));
            assertThat(LoveNumbers.prem().l(n)).as("l%d", n).isCloseTo(full.l(n), withinPercentage(2));
        }
    }

    /** Blewitt (2003) gives −0.269, 0.134 and 0.021 for another Earth model. */
    @Test
    void centreOfFigureIsNearThePublishedNumbers() {
        LoveNumbers cf = LoveNumbers.prem().in(LoveNumbers.Origin.CM).in(LoveNumbers.Origin.CF);
        assertThat(new double[] {cf.h(1), cf.l(1), cf.k(1)})
                .containsExactly(new double[] {-0.269, 0.134, 0.021}, within(0.01));
        assertThat(cf.h(2)).isEqualTo(LoveNumbers.prem().h(2));
    }

    @Test
    void refusesToGuessTheColumns(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("love.txt"), "1 -0.29 0.1 0\n2 -1 0.02 -0.3\n3 -1.05 0.07 -0.2\n");
        assertThatThrownBy(() -> LoveNumbers.read(file)).hasMessageContainingAll("love.txt:1", "no header line");
    }
}
