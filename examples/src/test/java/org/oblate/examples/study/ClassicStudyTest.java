package org.oblate.examples.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassicStudyTest {
    @Test
    void oneWeekFillsBothTablesAndTwoSatellitesBeatEither(@TempDir Path scratch) {
        List<String> lines = new ArrayList<>();
        new ClassicStudy(1, List.of(5, 10), scratch).run(lines::add);
        assertThat(lines).filteredOn(line -> line.contains("±")).hasSize(12).allSatisfy(line -> {
            double[] sigmas = Pattern.compile("± (\\S+)")
                    .matcher(line)
                    .results()
                    .mapToDouble(match -> Double.parseDouble(match.group(1)))
                    .toArray();
            assertThat(sigmas[2]).isPositive().isLessThan(Math.min(sigmas[0], sigmas[1]));
        });
        assertThat(lines)
                .filteredOn(line -> line.matches("\\| (week|month) .*"))
                .hasSize(6);
    }
}
