package org.oblate.orbit.forces;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.BoxAndSolarArraySpacecraft;
import org.orekit.forces.FixedPanel;
import org.orekit.forces.Panel;

/**
 * Flat-panel shapes for modelling surface forces, flown with x ahead and z down. GRACE's panels are those of its
 * Level-1B handbook. The others are rough outlines: estimated scale factors make up for their size, not their shape.
 */
public enum Spacecraft {
    CHAMP(505, 0.74, 3.2, 45, 3.6, 1.3),
    GRACE(480, 0.955, 3.155, 50, 6.071, 2.167),
    GRACE_FO(600, 0.955, 3.155, 50, 6.071, 2.167),
    /** Its thruster cancelled drag, so the drag scale starts from zero. */
    GOCE(1050, 1.1, 10.8, 90, 5.9, 5.9),
    SWARM(430, 1.0, 3.45, 45, 4.5, 0.5);

    private static final double DRAG_COEFFICIENT = 2.5;

    /** In kg. */
    final double mass;

    private final double endArea;
    private final double sideArea;
    private final double sideDegreesFromZenith;
    private final double nadirArea;
    private final double zenithArea;

    Spacecraft(
            double mass,
            double endArea,
            double sideArea,
            double sideDegreesFromZenith,
            double nadirArea,
            double zenithArea) {
        this.mass = mass;
        this.endArea = endArea;
        this.sideArea = sideArea;
        this.sideDegreesFromZenith = sideDegreesFromZenith;
        this.nadirArea = nadirArea;
        this.zenithArea = zenithArea;
    }

    /** Absorption and specular reflection are those of GRACE's foil, solar cells and radiator. */
    BoxAndSolarArraySpacecraft panels() {
        double sin = Math.sin(Math.toRadians(sideDegreesFromZenith));
        double cos = Math.cos(Math.toRadians(sideDegreesFromZenith));
        return new BoxAndSolarArraySpacecraft(List.of(
                panel(Vector3D.PLUS_I, endArea, 0.34, 0.40),
                panel(Vector3D.MINUS_I, endArea, 0.34, 0.40),
                panel(new Vector3D(0, sin, -cos), sideArea, 0.65, 0.05),
                panel(new Vector3D(0, -sin, -cos), sideArea, 0.65, 0.05),
                panel(Vector3D.MINUS_K, zenithArea, 0.65, 0.05),
                panel(Vector3D.PLUS_K, nadirArea, 0.12, 0.68)));
    }

    private static Panel panel(Vector3D normal, double area, double absorption, double specular) {
        return new FixedPanel(normal, area, false, DRAG_COEFFICIENT, 0, absorption, specular);
    }
}
