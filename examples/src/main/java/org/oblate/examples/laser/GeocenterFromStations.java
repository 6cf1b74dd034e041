package org.oblate.examples.laser;

import java.nio.file.Path;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.geocenter.helmert.Helmert;
import org.oblate.geocenter.helmert.StationSolution;
import org.oblate.geocenter.stations.CoreStations;
import org.oblate.geocenter.stations.StationFrame;

/** The geometric method: a loose station solution in SINEX to the geocenter. */
public final class GeocenterFromStations {
    private GeocenterFromStations() {}

    /** Arguments: the solution, and the reference frame. */
    public static void main(String[] args) {
        StationFrame frame = StationFrame.read(Path.of(args[1]));
        StationSolution solution = StationSolution.read(Path.of(args[0]), frame);
        Vector3D shift = new Helmert(frame, CoreStations.ilrs())
                .fit(solution.offsets())
                .translation()
                .scalarMultiply(1000);
        System.out.printf(Locale.ROOT, "%.2f %.2f %.2f mm%n", shift.getX(), shift.getY(), shift.getZ());
    }
}
