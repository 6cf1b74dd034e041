package org.oblate.estimation.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.text.InputException;
import org.oblate.estimation.normals.DataSource;
import org.oblate.estimation.normals.LastingErrors;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Problems;
import org.oblate.estimation.normals.Provenance;

class NeqFileTest {
    @TempDir
    Path folder;

    /** What the fixture of each format version holds. */
    static NormalEquations sample() {
        Provenance provenance = new Provenance(
                Problems.SPAN,
                Conventions.STANDARD,
                Map.of(new Parameter("C_0_0"), 1.0),
                List.of(new DataSource("kinematic orbit", "L47", Problems.SPAN, List.of("ab12"))),
                Map.of("forces", "none"),
                Map.of("epochs_used", 4.0),
                "f00d");
        double[][] rows = {{1, -1, 0}, {1, 0, 2}, {1, 1, 1}, {1, 2, 5}};
        return Problems.normals(Problems.named("C_2_0", "bias"), new double[] {0.5, -0.25}, rows)
                .withProvenance(provenance);
    }

    /** Version 2 adds lasting errors. */
    private static NormalEquations laterSample() {
        NormalEquations first = sample();
        return new NormalEquations(
                first.parameters(),
                first.apriori(),
                first.system().withLastingErrors(new LastingErrors(Map.of("tides@980", new double[] {0.5, 2}))),
                first.provenance());
    }

    @Test
    void readsAndWritesVersionTwo() throws Exception {
        Path fixture = Path.of(getClass().getResource("version-2.neq").toURI());
        NeqFile.write(folder.resolve("a.neq"), laterSample());

        assertThat(NeqFile.read(fixture)).usingRecursiveComparison().isEqualTo(laterSample());
        assertThat(NeqFile.read(folder.resolve("a.neq")))
                .usingRecursiveComparison()
                .isEqualTo(laterSample());
    }

    private static void assertIsSample(NormalEquations actual) {
        assertThat(actual).usingRecursiveComparison().isEqualTo(sample());
    }

    @Test
    void readsWhatItWrites() {
        Path file = folder.resolve("a.neq");
        NeqFile.write(file, sample());
        assertIsSample(NeqFile.read(file));
        assertThat(NeqFile.readProvenance(file)).isEqualTo(sample().provenance());
    }

    @Test
    void readsVersionOne() throws Exception {
        assertIsSample(
                NeqFile.read(Path.of(getClass().getResource("version-1.neq").toURI())));
    }

    @Test
    void detectsEveryCutAndEveryChangedByte() throws IOException {
        Path file = folder.resolve("a.neq");
        NeqFile.write(file, laterSample());
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 0x10;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, i))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> NeqFile.read(file))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(file.toString());
            }
        }
    }
}
