package org.oblate.orbit.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.forces.FieldAttraction;
import org.oblate.orbit.simulation.SyntheticFields;
import org.oblate.testkit.data.TestData;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;

class ReferenceDataTest {
    private static final Vector3D POSITION = new Vector3D(4e6, -3e6, 4.6e6);

    private final Path folder = TestData.path("orekit-data");

    /** The last day ends with a leap second. */
    @ParameterizedTest
    @ValueSource(strings = {"2002-03-01", "2019-09-03", "2016-12-31"})
    void sampledOrientationGivesOrekitsPositionsAndForces(LocalDate day) {
        ReferenceData data = ReferenceData.inFolder(folder, new DaySpan(day, day.plusDays(1)));
        AbsoluteDate origin = TimeSystem.GPS.startOf(day, data.timeScales());
        DoubleFunction<Rotation> sampled = data.toCelestialFrom(origin);
        FieldAttraction field = new FieldAttraction(SyntheticFields.earthLike(30, 1));

        new SplittableRandom(1).doubles(500, -600, 87_000).forEach(second -> {
            Rotation exact = data.toCelestial(origin.shiftedBy(second));
            Rotation ours = sampled.apply(second);
            // Orekit holds the time since 2000 in a double, to 6e-8 s, in which this point turns by 2.2e-5 m.
            assertThat(ours.applyTo(POSITION).distance(exact.applyTo(POSITION))).isLessThan(3e-5);
            assertThat(field.at(POSITION, ours).distance(field.at(POSITION, exact)))
                    .isLessThan(1e-11);
        });
    }

    @Test
    void readingOnlyTheSpanChangesNothingWithinIt() {
        ReferenceData whole = ReferenceData.inFolder(folder);
        LocalDate last = whole.earthOrientationSpan().last();
        for (DaySpan span :
                List.of(new DaySpan(LocalDate.of(2008, 8, 1), LocalDate.of(2008, 8, 7)), new DaySpan(last, last))) {
            ReferenceData narrow = ReferenceData.inFolder(folder, span);
            AbsoluteDate date =
                    TimeSystem.UTC.startOf(span.last(), whole.timeScales()).shiftedBy(80_000);

            assertThat(narrow.earthOrientationSpan().days()).isLessThan(600);
            assertThat(narrow.toCelestial(date)
                            .applyTo(POSITION)
                            .distance(whole.toCelestial(date).applyTo(POSITION)))
                    .isLessThan(1e-6);
            assertThat(narrow.digest(span)).isEqualTo(whole.digest(span));
            assertThat(narrow.firstPredictedDay())
                    .isEqualTo(whole.firstPredictedDay().filter(day -> !day.isAfter(span.last())));
        }
        DaySpan beyond = new DaySpan(last, last.plusDays(20));
        assertThatThrownBy(() -> ReferenceData.inFolder(folder, beyond).requireEarthOrientation(beyond))
                .hasMessageContaining("it covers " + whole.earthOrientationSpan());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2003-10-28", "2019-09-03"})
    void spaceWeatherIsOrekitsInStormAndCalm(LocalDate day) {
        ReferenceData data = ReferenceData.inFolder(folder);
        DaySpan span = new DaySpan(day, day.plusDays(3));
        NRLMSISE00InputParameters orekit = data.spaceWeather(span);
        NRLMSISE00InputParameters ours = data.weather().inputs();

        new SplittableRandom(1).doubles(50, 0, 3 * 86_400).forEach(second -> {
            AbsoluteDate date = TimeSystem.UTC.startOf(day, data.timeScales()).shiftedBy(second);
            assertThat(ours.getDailyFlux(date)).isCloseTo(orekit.getDailyFlux(date), within(1e-9));
            assertThat(ours.getAverageFlux(date)).isCloseTo(orekit.getAverageFlux(date), within(1e-9));

            assertThat(ours.getAp(date)).containsExactly(orekit.getAp(date), within(1e-9));
        });
        assertThat(data.weather().warning(span)).isEmpty();
    }

    @Test
    void predictedSpaceWeatherIsInterpolatedAndNamed() {
        ReferenceData data = ReferenceData.inFolder(folder);
        LocalDate day = LocalDate.of(2026, 3, 16);

        // Midway between the rows of March and April.
        assertThat(data.weather()
                        .inputs()
                        .getAverageFlux(
                                TimeSystem.UTC.startOf(day, data.timeScales()).shiftedBy(43_200)))
                .isCloseTo((157.7 + 152.9) / 2, within(1e-6));
        assertThat(data.weather().warning(new DaySpan(day, day)).orElseThrow())
                .contains("only predicted after 2025-12-20");
    }
}
