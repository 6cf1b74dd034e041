package org.oblate.orbit.kinematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.parallel.Workers;
import org.oblate.orbit.files.DaySamples;
import org.oblate.orbit.files.Instrument;
import org.oblate.orbit.files.InstrumentArchive;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.OrbitReadOptions;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.oblate.testkit.data.TestData;
import org.orekit.frames.StaticTransform;

class SurfaceForcesTest {
    @Test
    void realStarCameraPointsZDownAndXAlongTheTrack() {
        ReferenceData data = ReferenceData.inFolder(TestData.path("orekit-data"));
        LocalDate day = LocalDate.of(2014, 1, 15);
        try (Workers workers = new Workers(1);
                OrbitArchive orbit = OrbitArchive.read(
                        List.of(TestData.path("orbits/samples/GNV1B_2014-01-15_A_02.dat")),
                        OrbitReadOptions.none(),
                        workers);
                InstrumentArchive camera = InstrumentArchive.read(
                        Instrument.ATTITUDE,
                        List.of(TestData.path("orbits/samples/SCA1B_2014-01-15_A_02.dat.gz")),
                        workers)) {
            DaySamples attitude = new DaySamples(camera, day, 0);
            List<OrbitEpoch> epochs = orbit.day(day).epochs();
            assertThat(epochs).hasSize(17_280);
            for (int k = 0; k < 17_000; k += 333) {
                double second = epochs.get(k).time().second();
                StaticTransform turn = data.earthFixed()
                        .getStaticTransformTo(
                                data.celestial(),
                                TimeSystem.GPS.startOf(day, data.timeScales()).shiftedBy(second));
                Vector3D position = turn.transformPosition(epochs.get(k).position());
                Vector3D ahead = turn.transformPosition(epochs.get(k + 1).position())
                        .subtract(position)
                        .normalize();
                assertThat(attitude.attitude(second + 2)
                                .applyTo(Vector3D.PLUS_K)
                                .dotProduct(position.normalize()))
                        .isLessThan(-0.99);
                assertThat(Math.abs(attitude.attitude(second + 2)
                                .applyTo(Vector3D.PLUS_I)
                                .dotProduct(ahead)))
                        .isGreaterThan(0.99);
            }
        }
    }

    @Test
    void samplesKeepAPulsesImpulseAndKnowTheirGaps(@TempDir Path folder) {
        SortedMap<TimeTag, double[]> samples = new TreeMap<>();
        IntStream.range(0, 1000)
                .filter(t -> t < 500 || t > 700)
                .forEach(t -> samples.put(new TimeTag(ClosedLoop.SUNDAY, t), new double[] {t == 103 ? 1e-5 : 0, 0, 0}));
        Instrument.ACCELEROMETER.write(folder.resolve("acc"), samples);
        try (Workers workers = new Workers(1);
                InstrumentArchive archive =
                        InstrumentArchive.read(Instrument.ACCELEROMETER, List.of(folder), workers)) {
            DaySamples day = new DaySamples(archive, ClosedLoop.SUNDAY, 0);
            assertThat(IntStream.range(2, 40)
                            .mapToDouble(k -> 10 * day.mean(10 * k, 10).getX())
                            .sum())
                    .isCloseTo(1e-5, within(1e-18));
            assertThat(List.of(
                            day.cover(0, 499),
                            day.cover(710, 1010),
                            day.cover(490, 710),
                            day.cover(600, 600),
                            day.cover(1100, 1100)))
                    .containsExactly(true, true, false, false, false);
        }
    }
}
