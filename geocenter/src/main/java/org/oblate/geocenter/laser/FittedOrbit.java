package org.oblate.geocenter.laser;

import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.time.DaySpan;
import org.oblate.geocenter.satellites.Satellite;
import org.oblate.orbit.files.Sp3Writer;

/**
 * An arc's positions in m, in the Earth-fixed axes of the given Earth orientation, from the centre of mass.
 *
 * @param step seconds between positions, the first of which is at 0 h UTC of the first day
 */
public record FittedOrbit(Satellite satellite, DaySpan span, int step, List<Vector3D> positions) {

    public FittedOrbit {
        positions = List.copyOf(positions);
    }

    /** Writes SP3. */
    public void write(Path file) {
        Sp3Writer.write(
                file,
                satellite.sp3Id(),
                span.first(),
                step,
                positions,
                List.of("Oblate: " + satellite.name(), "Earth-fixed axes, origin at the centre of mass"));
    }
}
