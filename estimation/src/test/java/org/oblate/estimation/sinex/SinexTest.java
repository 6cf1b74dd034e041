package org.oblate.estimation.sinex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.estimation.normals.DataSource;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Problems;
import org.oblate.estimation.normals.Provenance;

class SinexTest {
    private static final Conventions OTHER = new Conventions(3.986004418e14, 6378137, TideSystem.TIDE_FREE);

    @TempDir
    Path folder;

    private final Provenance provenance = new Provenance(
            Problems.SPAN,
            OTHER,
            Map.of(new Parameter("C_1_0"), 2e-10),
            List.of(new DataSource("orbit", "L47", Problems.SPAN, List.of("ab12"))),
            Map.of("method", "a description that is too long to fit on one line of a SINEX file, by a good margin"),
            Map.of(),
            "");
    private final NormalEquations equations = Problems.normals(
                    Problems.named("C_2_0", "S_12_3", "STAX:7090:A:1", "C_2_1"),
                    new double[] {1, 2, 3, 4},
                    Problems.rows(20, new double[] {1, 2, 3, 5}, 0.5, 1))
            .withProvenance(provenance);

    private String written() throws IOException {
        SinexWriter.write(folder.resolve("a.snx"), equations, Problems.solve(equations));
        return Files.readString(folder.resolve("a.snx"));
    }

    private NormalEquations read(String text) throws IOException {
        return SinexReader.read(Files.writeString(folder.resolve("b.snx"), text), Conventions.STANDARD);
    }

    @Test
    void readsBackNumbersConventionsAndTheIdentityOfTheData() throws IOException {
        assertThat(written().lines()).allMatch(line -> line.length() <= 80);
        NormalEquations back = read(written());
        Problems.assertSame(Problems.solve(back), Problems.solve(equations));
        assertThat(back.provenance())
                .usingRecursiveComparison()
                .comparingOnlyFields("span", "conventions", "held", "models")
                .isEqualTo(provenance);
        assertThat(back.provenance().sources()).isEqualTo(provenance.sources());
    }

    @Test
    void saysWhichConventionsItHadToTakeFromTheCaller() throws IOException {
        Provenance back =
                read(written().replaceAll(" (radius|tide_system) .*\n", "")).provenance();
        assertThat(back.conventions()).isEqualTo(new Conventions(OTHER.gm(), 6378136.3, TideSystem.ZERO_TIDE));
        assertThat(back.models()).containsEntry(SinexReader.ASSUMED, "radius 6378136.3, tide_system zero_tide");
    }

    @Test
    void everyCutAndEveryMissingEntryIsAnError() throws IOException {
        String text = written();
        for (int length = 0; length < text.length() - 1; length += 7) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("b.snx");
        }
        assertThatThrownBy(() -> read(text.replaceAll("     2 SN .*\n", "")))
                .hasMessageContaining("declares 4 parameters, and has 3");
        assertThatThrownBy(() -> read(text.replaceAll(" WEIGHTED .*\n", "")))
                .hasMessageContaining("lacks WEIGHTED SQUARE SUM");
        assertThatThrownBy(() -> read(text.replace("     4     4", "     5     4")))
                .hasMessageContaining("row 5");
    }

    /** The mean of 100 values has the sigma 0.2 in all cases: they scatter by 2 about a mean of 1, which explains 100. */
    @ParameterizedTest
    @CsvSource({"496, false", "396, true", "50, true"})
    void theFilesOwnSigmaTellsWhichSquareSumItStates(int stated, boolean mended, @TempDir Path scratch)
            throws IOException {
        Path file = Files.writeString(scratch.resolve("a.snx"), """
                %=SNX 2.02 TST 20:001:00000 TST 20:001:00000 20:008:00000 P 00001 2
                +SOLUTION/STATISTICS
                 NUMBER OF OBSERVATIONS 100
                 WEIGHTED SQUARE SUM OF O-C STATED
                -SOLUTION/STATISTICS
                +SOLUTION/ESTIMATE
                     1 CN        3 --    0 20:004:00000 ---- 2  1.00000000000000e+00 2.00000e-01
                -SOLUTION/ESTIMATE
                +SOLUTION/APRIORI
                     1 CN        3 --    0 20:004:00000 ---- 2  0.00000000000000e+00 0.00000e+00
                -SOLUTION/APRIORI
                +SOLUTION/NORMAL_EQUATION_VECTOR
                     1 CN        3 --    0 20:004:00000 ---- 2  1.00000000000000e+02
                -SOLUTION/NORMAL_EQUATION_VECTOR
                +SOLUTION/NORMAL_EQUATION_MATRIX L
                     1     1  1.00000000000000e+02
                -SOLUTION/NORMAL_EQUATION_MATRIX L
                %ENDSNX
                """.replace("STATED", "" + stated));

        NormalEquations equations = SinexReader.read(file, Conventions.STANDARD);

        assertThat(Problems.solve(equations).sigma(new Parameter("C_3_0"))).isCloseTo(0.2, within(1e-12));
        assertThat(equations.provenance().models().containsKey(SinexReader.SQUARE_SUM))
                .isEqualTo(mended);
    }
}
