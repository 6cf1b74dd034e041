package org.oblate.examples.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.text.InputFiles;
import org.oblate.testkit.data.TestData;

class FieldFromOrbitTest {
    @Test
    void printsJ2OfARealDay(@TempDir Path folder) throws IOException {
        for (Path day : InputFiles.expand(List.of(TestData.path("orbits/swarm-a-2019-09")))
                .subList(0, 3)) {
            Files.createSymbolicLink(folder.resolve(day.getFileName()), day.toAbsolutePath());
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            FieldFromOrbit.main(new String[] {
                folder.toString(),
                TestData.path("fields/static/spoiled.gfc").toString(),
                TestData.path("orekit-data").toString()
            });
        } finally {
            System.setOut(original);
        }
        assertThat(Double.parseDouble(printed.toString(StandardCharsets.UTF_8).split(" ")[2]))
                .isCloseTo(1.0826358e-3, within(3e-9));
    }
}
