package org.oblate.orbit.gradients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.HarmonicAttraction;
import org.oblate.core.harmonics.PointSynthesis;
import org.oblate.core.numerics.Rows;

class GradientModelTest {
    private static final int DEGREE = 25;
    private static final GravityField FIELD = new GravityField(
            Conventions.STANDARD,
            new SplittableRandom(1)
                    .doubles(Coefficient.countTo(DEGREE), -1e-6, 1e-6)
                    .toArray());

    private static Stretch epoch(Vector3D position, List<Vector3D> axes) {
        return new Stretch(
                LocalDate.EPOCH,
                DoubleStream.concat(
                                DoubleStream.of(0),
                                Stream.concat(Stream.of(position), axes.stream())
                                        .flatMapToDouble(vector -> Arrays.stream(vector.toArray())))
                        .toArray(),
                new double[0][]);
    }

    private static double difference(Vector3D position, Vector3D along, Vector3D of) {
        HarmonicAttraction attraction = new HarmonicAttraction(FIELD.conventions(), DEGREE);
        double[][] pulls = new double[2][3];
        for (int side = 0; side < 2; side++) {
            Vector3D at = position.add(side == 0 ? 5 : -5, along);
            attraction.moveTo(at.getX(), at.getY(), at.getZ());
            attraction.acceleration(FIELD.values(), pulls[side]);
        }
        return new Vector3D(pulls[0]).subtract(new Vector3D(pulls[1])).dotProduct(of) / 10;
    }

    /** The gradients are about 1e-9/s². Latitudes reach the poles. */
    @Property(tries = 40, seed = "2")
    void allComponentsMatchDifferencesOfTheAcceleration(
            @ForAll @IntRange(min = -6, max = 6) int latitude, @ForAll long seed, @ForAll boolean radial) {
        SplittableRandom random = new SplittableRandom(seed);
        Vector3D position = Math.abs(latitude) == 6
                ? new Vector3D(0, 0, Math.copySign(6.64e6, latitude))
                : new Vector3D(random.nextDouble(7), latitude / 4.0).scalarMultiply(6.64e6);
        Rotation turn = radial
                ? Rotation.IDENTITY
                : new Rotation(
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        true);
        List<Vector3D> axes = Axes.northAt(position).stream().map(turn::applyTo).toList();
        Stretch stretch = epoch(position, axes);
        List<Component> components = radial ? List.of(Component.ZZ) : List.of(Component.values());
        GradientModel model = new GradientModel(
                new GradientTrack(List.of(stretch), components, radial ? Axes.NORTH : Axes.INSTRUMENT, Map.of()),
                FIELD.conventions(),
                DEGREE);
        GradientModel.Lane lane = model.new Lane();
        double[][] values = lane.evaluate(stretch, model.series(FIELD.values()));
        double[] row = new double[Coefficient.countTo(DEGREE)];
        double[] sum = new double[row.length];
        for (int c = 0; c < components.size(); c++) {
            Component component = components.get(c);
            assertThat(values[c][0])
                    .isCloseTo(
                            difference(position, axes.get(component.first), axes.get(component.second)), within(1e-16));
            lane.partials(stretch, 0, component, row);
            assertThat(Rows.dot(row, FIELD.values())).isCloseTo(values[c][0], within(1e-20));
            Rows.add(sum, 1e9 * values[c][0], row);
            values[c][0] *= 1e9;
        }
        PointSynthesis.Series[] sums = model.series(new double[row.length]);
        lane.accumulate(stretch, values, sums);
        assertThat(model.coefficients(sums)).containsExactly(sum, within(1e-12));
    }
}
