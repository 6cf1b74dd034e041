package org.oblate.orbit.gradients;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The frame of a gradiometer's components. */
public enum Axes {
    /** x north, y west, z up along the radius. */
    NORTH,
    /** The satellite's own, which attitude files give. */
    INSTRUMENT;

    /** North, west and up at a position, as Earth-fixed vectors. */
    public static List<Vector3D> northAt(Vector3D position) {
        Vector3D up = position.normalize();
        Vector3D west = new Vector3D(Math.sin(position.getAlpha()), -Math.cos(position.getAlpha()), 0);
        return List.of(west.crossProduct(up), west, up);
    }
}
