package org.oblate.orbit.forces;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.FixedPanel;
import org.orekit.forces.Panel;

/**
 * A spacecraft's flat panels, with x ahead and z down.
 *
 * @param mass in kg
 * @param dragFree whether a thruster cancels its drag
 */
record Macromodel(String name, double mass, boolean dragFree, List<Panel> panels) {
    private static final double DRAG_COEFFICIENT = 2.5;

    /** Shares of the light that are absorbed and mirrored. These are those of GRACE's Level-1B handbook. */
    enum Surface {
        FOIL(0.34, 0.40),
        SOLAR_CELLS(0.65, 0.05),
        RADIATOR(0.12, 0.68);

        private final double absorbed;
        private final double mirrored;

        Surface(double absorbed, double mirrored) {
            this.absorbed = absorbed;
            this.mirrored = mirrored;
        }

        Panel facing(Vector3D normal, double area) {
            return new FixedPanel(normal, area, false, DRAG_COEFFICIENT, 0, absorbed, mirrored);
        }
    }

    /** Between CHAMP, GRACE and Swarm, which are all built on this plan. */
    static final Macromodel GENERIC = prism("a generic spacecraft", 500, 0.9, 3.3, 45, 5, 1.4);

    /** A roof of solar cells on a trapezoid. Areas are in m². */
    static Macromodel prism(
            String name,
            double mass,
            double end,
            double side,
            double sideDegreesFromZenith,
            double nadir,
            double zenith) {
        double sin = Math.sin(Math.toRadians(sideDegreesFromZenith));
        double cos = Math.cos(Math.toRadians(sideDegreesFromZenith));
        return new Macromodel(
                name,
                mass,
                false,
                List.of(
                        Surface.FOIL.facing(Vector3D.PLUS_I, end),
                        Surface.FOIL.facing(Vector3D.MINUS_I, end),
                        Surface.SOLAR_CELLS.facing(new Vector3D(0, sin, -cos), side),
                        Surface.SOLAR_CELLS.facing(new Vector3D(0, -sin, -cos), side),
                        Surface.SOLAR_CELLS.facing(Vector3D.MINUS_K, zenith),
                        Surface.RADIATOR.facing(Vector3D.PLUS_K, nadir)));
    }

    Macromodel withoutDrag() {
        return new Macromodel(name, mass, true, panels);
    }
}
