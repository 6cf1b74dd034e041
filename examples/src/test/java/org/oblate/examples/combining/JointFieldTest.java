package org.oblate.examples.combining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.estimation.sinex.SinexReader;
import org.oblate.estimation.storage.NeqFile;
import org.oblate.testkit.data.Printed;
import org.oblate.testkit.data.TestData;

class JointFieldTest {
    @Test
    void solvesStoredEquations(@TempDir Path folder) {
        Path stored = folder.resolve("swarm.neq");
        NeqFile.write(
                stored, SinexReader.read(TestData.path("normals/normals_swarm1_2013-11.snx"), Conventions.STANDARD));

        Printed.by(JointField::main, folder.resolve("joint.gfc"), stored);

        // The producer's own solution of these equations.
        assertThat(IcgemReader.read(folder.resolve("joint.gfc"))
                        .at(LocalDateTime.MIN)
                        .value(Coefficient.C20))
                .isCloseTo(-4.841689243044e-4, within(1e-15));
    }
}
