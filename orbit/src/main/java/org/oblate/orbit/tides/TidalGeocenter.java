package org.oblate.orbit.tides;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.BodiesElements;
import org.orekit.frames.Frame;
import org.orekit.models.earth.displacement.StationDisplacement;
import org.orekit.models.earth.displacement.Tide;

/** How the ocean tides move the crust against the centre of mass (IERS 2010, 7.1.2): Scherneck's values for FES2004. */
public final class TidalGeocenter implements StationDisplacement {
    /** Amplitudes in mm; the quarter turns make Doodson's argument that of Schwiderski. */
    private record Term(Tide tide, int quarterTurns, Vector3D inPhase, Vector3D crossPhase) {}

    private static final List<Term> WAVES = List.of(
            new Term(Tide.M2, 0, new Vector3D(-1.3724, 1.1479, -1.2661), new Vector3D(0.8208, 0.2301, -1.4298)),
            new Term(Tide.S2, 0, new Vector3D(-0.5335, -0.0514, -0.1776), new Vector3D(-0.3159, 0.2818, -0.5727)),
            new Term(Tide.N2, 0, new Vector3D(-0.2712, 0.2602, -0.3237), new Vector3D(0.1985, -0.1430, -0.2899)),
            new Term(Tide.K2, 0, new Vector3D(-0.1122, -0.0158, -0.1181), new Vector3D(-0.0109, 0.1237, -0.1525)),
            new Term(Tide.K1, 1, new Vector3D(-1.8539, -0.9102, -1.1370), new Vector3D(-0.8643, -1.7823, 4.4839)),
            new Term(Tide.O1, -1, new Vector3D(-1.3985, -0.8886, -0.1680), new Vector3D(-0.2298, -0.6499, 2.9702)),
            new Term(Tide.P1, -1, new Vector3D(-0.6144, -0.2926, -0.3650), new Vector3D(-0.2913, -0.5746, 1.4941)),
            new Term(Tide.Q1, -1, new Vector3D(-0.2783, -0.2173, 0.0307), new Vector3D(-0.0293, -0.0416, 0.4547)),
            new Term(Tide.MF, 0, new Vector3D(-0.2207, -0.1021, -0.5064), new Vector3D(0.4147, 0.0823, -0.0730)),
            new Term(Tide.MM, 0, new Vector3D(0.0469, -0.0075, -0.2789), new Vector3D(0.1840, 0.0132, 0.0206)),
            new Term(Tide.SSA, 0, new Vector3D(0.1369, -0.0241, -0.1490), new Vector3D(0.0355, 0.0003, 0.0026)));

    @Override
    public Vector3D displacement(BodiesElements elements, Frame earthFrame, Vector3D referencePoint) {
        return at(elements);
    }

    /** The crust's origin as seen from the centre of mass: Earth-fixed, in m. */
    public static Vector3D at(BodiesElements elements) {
        Vector3D sum = Vector3D.ZERO;
        for (Term wave : WAVES) {
            double angle = wave.tide.getPhase(elements) + wave.quarterTurns * Math.PI / 2;
            sum = new Vector3D(1, sum, Math.cos(angle), wave.inPhase, Math.sin(angle), wave.crossPhase);
        }
        return sum.scalarMultiply(1e-3);
    }
}
