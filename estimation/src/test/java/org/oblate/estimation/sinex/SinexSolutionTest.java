package org.oblate.estimation.sinex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.testkit.data.TestData;

class SinexSolutionTest {
    @TempDir
    Path folder;

    private SinexSolution read(String title, String matrix) throws IOException {
        return SinexSolution.read(
                Files.writeString(folder.resolve("a.snx"), """
            %%=SNX 2.02 TST 20:010:00000 TST 20:001:00000 20:008:00000 L 00002 2 S
            +SOLUTION/ESTIMATE
                 1 STAX   7001  A    1 20:004:43200 m    2 -.100000000000000E+07 .200000E+01
                 2 LOD    ----       1 20:004:43200 ms   2 0.150000000000000D+01 .100000E+01
            -SOLUTION/ESTIMATE
            +SOLUTION/MATRIX_ESTIMATE %s
             %s
            -SOLUTION/MATRIX_ESTIMATE
            %%ENDSNX
            """.formatted(title, matrix.replace(";", "\n "))));
    }

    @ParameterizedTest
    @CsvSource({
        "L COVA, 1 1 4;2 1 1 1",
        "U COVA, 1 1 4 1;2 2 1",
        "L CORR, 1 1 2;2 1 0.5 1",
        "U INFO, 1 1 0.33333333333333 -0.33333333333333;2 2 1.33333333333333"
    })
    void everyFormOfTheMatrixGivesOneCovariance(String title, String matrix) throws IOException {
        SinexSolution solution = read(title, matrix);
        assertThat(solution.estimates()).extracting(SinexEstimate::value).containsExactly(-1e6, 1.5);
        SymmetricMatrix covariance = solution.covariance();
        assertThat(new double[] {covariance.get(0, 0), covariance.get(0, 1), covariance.get(1, 1)})
                .containsExactly(new double[] {4, 1, 1}, within(1e-12));
    }

    @Test
    void faultsNameTheLine() {
        assertThatThrownBy(() -> read("L", "1 1 4"))
                .hasMessageContaining("a.snx:7:")
                .hasMessageContaining("COVA, CORR or INFO");
        assertThatThrownBy(() -> read("L COVA", "3 1 4")).hasMessageContaining("a.snx:7: row 3");
    }

    @Test
    void theMatrixOfARealFileMatchesItsSigmas() {
        for (String name : List.of("STR1AUSPOS.SNX", "ilrsa.eop.160101.v135.snx")) {
            SinexSolution solution = SinexSolution.read(TestData.path("slr/samples/" + name));
            for (int i = 0; i < solution.estimates().size(); i++) {
                assertThat(Math.sqrt(solution.covariance().get(i, i)))
                        .isCloseTo(solution.estimates().get(i).sigma(), withinPercentage(0.01));
            }
        }
    }
}
