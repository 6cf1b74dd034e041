package org.oblate.orbit.simulation;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.Legendre;
import org.oblate.core.transform.OrderSums;

/**
 * A field's gradients towards north, west and up, by the formulas in spherical coordinates. The estimator works in
 * Cartesian ones, so the two check each other. An instance serves one thread, and fails on the poles.
 */
final class SphericalGradients {
    private final GravityField field;
    private final double[] coefficients;
    private final Legendre legendre;

    SphericalGradients(GravityField field) {
        this.field = field;
        this.coefficients = field.values();
        this.legendre = new Legendre(field.maxDegree());
    }

    /** In 1/s² and the order of {@link Component}. With {@code radialOnly}, all but zz are zero. */
    double[] at(Vector3D position, boolean radialOnly) {
        double colatitude = Math.PI / 2 - position.getDelta();
        double longitude = position.getAlpha();
        legendre.evaluate(colatitude);
        double radius = position.getNorm();
        double zz = sums(radius, n -> (n + 1.0) * (n + 2), legendre::value).at(longitude, 0);
        if (radialOnly) {
            return new double[] {0, 0, zz, 0, 0, 0};
        }
        double sin = Math.sin(colatitude);
        double cot = Math.cos(colatitude) / sin;
        double xx = sums(radius, n -> 1, (n, m) -> legendre.secondDerivative(n, m) - (n + 1) * legendre.value(n, m))
                .at(longitude, 0);
        return new double[] {
            xx,
            -xx - zz,
            zz,
            sums(radius, n -> 1, (n, m) -> legendre.derivative(n, m) - cot * legendre.value(n, m))
                            .at(longitude, 1)
                    / sin,
            sums(radius, n -> n + 2, legendre::derivative).at(longitude, 0),
            sums(radius, n -> n + 2, legendre::value).at(longitude, 1) / sin
        };
    }

    private OrderSums sums(double radius, IntToDoubleFunction byDegree, OrderSums.Basis basis) {
        double[] factors = new double[field.maxDegree() + 1];
        double factor = field.conventions().gm() / (radius * radius * radius);
        for (int n = 0; n < factors.length; n++) {
            factors[n] = factor * byDegree.applyAsDouble(n);
            factor *= field.conventions().radius() / radius;
        }
        return new OrderSums(coefficients, factors, basis);
    }
}
