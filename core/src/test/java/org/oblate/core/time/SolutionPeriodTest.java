package org.oblate.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class SolutionPeriodTest {
    @Test
    void weeksRunFromSundayToSaturday() {
        assertThat(SolutionPeriod.WEEK.startOf(LocalDate.of(2019, 9, 7))).isEqualTo("2019-09-01");
        assertThat(SolutionPeriod.WEEK.startOf(LocalDate.of(2019, 9, 8))).isEqualTo("2019-09-08");
        assertThat(new DaySpan(LocalDate.of(2019, 9, 1), LocalDate.of(2019, 9, 7)).middle())
                .isEqualTo("2019-09-04T12:00");
    }
}
