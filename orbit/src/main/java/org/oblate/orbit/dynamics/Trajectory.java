package org.oblate.orbit.dynamics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.numerics.Rows;
import org.oblate.core.numerics.Stencil;
import org.oblate.orbit.forces.Track;

/** Celestial vectors at the nodes, and between them by interpolation: an orbit, or its partial derivatives. */
public final class Trajectory {
    private final Nodes nodes;
    private final double[][] values;

    Trajectory(Nodes nodes, double[][] values) {
        this.nodes = nodes;
        this.values = values;
    }

    /** x, y and z of each vector in turn, at seconds after the nodes' origin. */
    public double[] at(double second) {
        int first = Stencil.firstSample((int) Math.ceil(second / nodes.step), Cowell.POINTS, values.length);
        double[] weights = Stencil.value(nodes.seconds, first, Cowell.POINTS, second);
        double[] sum = new double[values[0].length];
        for (int j = 0; j < weights.length; j++) {
            Rows.add(sum, weights[j], values[first + j]);
        }
        return sum;
    }

    /** An orbit's position in m. */
    public Vector3D position(double second) {
        return new Vector3D(at(second));
    }

    /** An orbit's position and velocity, to a few µm/s. */
    public double[] state(double second) {
        Vector3D velocity = new Vector3D(5, position(second + 0.1), -5, position(second - 0.1));
        return DoubleStream.concat(Arrays.stream(at(second)), Arrays.stream(velocity.toArray()))
                .toArray();
    }

    Vector3D node(int k) {
        return new Vector3D(values[k]);
    }

    /** The greatest distance in m from another orbit on the same nodes; NaN if either has run away. */
    public double distanceFrom(Trajectory other) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> node(k).distance(other.node(k)))
                .reduce(0, Math::max);
    }

    Track track() {
        return new Track(
                nodes.origin,
                nodes.seconds,
                IntStream.range(0, values.length).mapToObj(this::node).toArray(Vector3D[]::new),
                nodes.toCelestial);
    }
}
