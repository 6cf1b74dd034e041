package org.oblate.orbit.kinematic;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.orbit.forces.SurfaceModels;

record ModelledSurfaceForces(SurfaceModels models, Function<LocalDate, String> weather) implements SurfaceForces {
    /** Density models can be wrong by a factor of two; areas and optical properties by less. */
    private static final List<Double> SIGMAS = List.of(1.0, 0.3, 0.3);

    @Override
    public List<Scale> scales() {
        return IntStream.range(0, SIGMAS.size())
                .mapToObj(i -> new Scale(SurfaceModels.NAMES.get(i) + "_scale", models.nominalScale(i), SIGMAS.get(i)))
                .toList();
    }

    @Override
    public Day on(LocalDate day) {
        return track ->
                new Patterns(Arrays.stream(models.along(track)).map(List::of).toList(), List.of(), Vector3D.ZERO);
    }

    @Override
    public String digest(LocalDate day) {
        return weather.apply(day);
    }

    @Override
    public String toString() {
        return models.toString();
    }
}
