package org.oblate.estimation.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.Interval;

class ErrorsOfSeriesTest {
    /** Months with a trend and seasons a few times the sigma of 1. */
    private static List<DatedValue> months(double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, 48)
                .mapToObj(i -> {
                    LocalDate first = LocalDate.of(2010, 1, 1).plusMonths(i);
                    return DatedValue.over(
                            Interval.of(new DaySpan(first, first.plusDays(27))),
                            5.0 * i + 10 * Math.sin(Math.PI * i / 6) + noise * random.nextGaussian(),
                            1);
                })
                .toList();
    }

    @Property(tries = 30, seed = "1")
    void scatterIsFoundBehindTrendAndSeasons(@ForAll long seed) {
        assertThat(ExcessScatter.of(months(1, seed))).isEmpty();
        assertThat(ExcessScatter.of(months(8, seed)).orElseThrow()).isBetween(4.0, 13.0);
    }

    @Test
    void aMeanKeepsTheErrorsThatItsValuesShare() {
        ErrorBudget mean = ErrorBudget.mean(IntStream.range(0, 4)
                .mapToObj(i -> new ErrorBudget(i, 6, Map.of("shared", 4.0, "own " + i, 0.0)))
                .toList());

        assertThat(mean.value()).isEqualTo(1.5);
        assertThat(mean.noise()).isEqualTo(3);
        assertThat(mean.sigma()).isEqualTo(5);
    }
}
