package org.oblate.orbit.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.dynamics.DynamicOrbit;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.gradients.Axes;
import org.oblate.orbit.gradients.Component;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.time.AbsoluteDate;

/** Makes a gradiometer's readings in a known static field. The orbit feels only that field's lowest degrees. */
public final class GradientSimulator {
    private static final int ORBIT_DEGREE = 4;

    /** In radians: the satellite swings this far about the vertical once a revolution, as GOCE did. */
    private static final double YAW = Math.toRadians(3);

    /** In s: the noise stops rising at periods beyond this. */
    private static final double NOISE_MEMORY = 20_000;

    private final ReferenceData reference;
    private final GravityField truth;
    private final double sampling;
    private final Stream<OrbitEpoch> orbit;

    /**
     * One epoch, in GPS time.
     *
     * @param position Earth-fixed
     * @param attitude turns the instrument's frame into the celestial one; absent in the north frame
     * @param values in 1/s² and the order of {@link Component}; zero for those not asked for
     */
    public record Reading(TimeTag time, Vector3D position, Optional<Rotation> attitude, List<Double> values) {}

    /**
     * Noise that is white above a corner and rises as 1/f in amplitude below it, alike in all components.
     *
     * @param density in 1/s²/√Hz
     * @param corner in Hz; zero for white noise
     */
    public record Noise(double density, double corner) {
        public Noise {
            InputException.require(
                    density >= 0 && density < 1e-6 && corner >= 0 && corner <= 0.1,
                    "the gradients' noise must be from 0 to 1e6 mE/√Hz, and its corner from 0 to 100 mHz");
        }
    }

    /** For one run. */
    public GradientSimulator(
            ReferenceData reference, GravityField truth, Mission mission, DaySpan span, double sampling) {
        this.reference = reference;
        this.truth = DynamicOrbit.centred(truth);
        this.sampling = sampling;
        this.orbit = new OrbitSimulator(
                        reference, GravityModel.constant("truth", truth.toDegree(ORBIT_DEGREE)), ForceSettings.none())
                .fly(mission, span, sampling, 0, 0);
    }

    /** All readings, in order. */
    public List<Reading> measure(Set<Component> components, Axes axes, Noise noise, long seed, Workers workers) {
        List<OrbitEpoch> epochs = orbit.toList();
        boolean radialOnly = axes == Axes.NORTH && components.equals(Set.of(Component.ZZ));
        List<Reading> exact = workers
                .map(IntStream.range(0, workers.count()).boxed().toList(), lane -> {
                    SphericalGradients gradients = new SphericalGradients(truth);
                    return IntStream.range(
                                    lane * epochs.size() / workers.count(),
                                    (lane + 1) * epochs.size() / workers.count())
                            .mapToObj(k ->
                                    read(epochs, k, gradients.at(epochs.get(k).position(), radialOnly), axes))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        SplittableRandom random = new SplittableRandom(seed);
        double white = noise.density / Math.sqrt(2 * sampling);
        double[] wander = new double[Component.values().length];
        List<Reading> noisy = new ArrayList<>();
        for (Reading reading : exact) {
            Arrays.setAll(
                    wander,
                    i -> Math.exp(-sampling / NOISE_MEMORY) * wander[i]
                            + 2 * Math.PI * noise.corner * sampling * white * random.nextGaussian());
            List<Double> values = new ArrayList<>();
            for (Component c : Component.values()) {
                values.add(
                        components.contains(c)
                                ? reading.values.get(c.index()) + wander[c.index()] + white * random.nextGaussian()
                                : 0);
            }
            noisy.add(new Reading(reading.time, reading.position, reading.attitude, values));
        }
        return noisy;
    }

    private Reading read(List<OrbitEpoch> epochs, int k, double[] north, Axes axes) {
        OrbitEpoch epoch = epochs.get(k);
        if (axes == Axes.NORTH) {
            return new Reading(
                    epoch.time(),
                    epoch.position(),
                    Optional.empty(),
                    Arrays.stream(north).boxed().toList());
        }
        Vector3D ahead = epochs.get(Math.min(k + 1, epochs.size() - 1))
                .position()
                .subtract(epochs.get(Math.max(k - 1, 0)).position());
        Rotation yaw = new Rotation(
                epoch.position(), YAW * Math.sin(epoch.position().getDelta()), RotationConvention.VECTOR_OPERATOR);
        Rotation toEarth = new Rotation(Vector3D.MINUS_K, Vector3D.PLUS_I, epoch.position(), yaw.applyTo(ahead));
        List<Vector3D> local = Axes.northAt(epoch.position());
        double[][] turn = Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                .map(axis -> local.stream()
                        .mapToDouble(toEarth.applyTo(axis)::dotProduct)
                        .toArray())
                .toArray(double[][]::new);
        double[][] tensor = {
            {north[0], north[3], north[4]}, {north[3], north[1], north[5]}, {north[4], north[5], north[2]}
        };
        List<Double> values = Stream.of(Component.values())
                .map(c -> Rows.dot(
                        turn[c.name().charAt(0) - 'X'],
                        Stream.of(tensor)
                                .mapToDouble(row -> Rows.dot(row, turn[c.name().charAt(1) - 'X']))
                                .toArray()))
                .toList();
        AbsoluteDate date = TimeSystem.GPS
                .startOf(epoch.time().day(), reference.timeScales())
                .shiftedBy(epoch.time().second());
        return new Reading(
                epoch.time(),
                epoch.position(),
                Optional.of(reference.toCelestial(date).applyTo(toEarth)),
                values);
    }
}
