package org.oblate.examples.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.testkit.data.TestData;

class SigmaStudyTest {
    @Test
    void twoDaysOnAnUnknownShapeComeBackWithinTheirSigmas(@TempDir Path scratch) {
        List<SigmaStudy.Outcome> outcomes =
                new SigmaStudy(ReferenceData.inFolder(TestData.path("orekit-data")), 2, scratch).month(1);
        List<String> lines = new ArrayList<>();
        SigmaStudy.print(List.of(outcomes), lines::add);

        assertThat(outcomes).hasSize(2).allSatisfy(each -> {
            assertThat(each.error()).isCloseTo(0, within(3 * each.sigma()));
            assertThat(each.sigma()).isGreaterThan(each.noiseSigma()).isLessThan(1e-9);
        });
        assertThat(lines).hasSize(4);
    }
}
