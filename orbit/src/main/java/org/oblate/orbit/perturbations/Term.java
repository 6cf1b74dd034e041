package org.oblate.orbit.perturbations;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.orekit.utils.Constants;

/**
 * One line of a spectrum, summed over the degrees. A component changes by Re(A exp iψ), where A is its amplitude and
 * ψ = kω + (k + q)M + m(Ω − θ), with θ the Earth's rotation angle.
 *
 * @param k Kaula's n − 2p
 * @param frequency of ψ, in rad/s; zero for the constant offset that even zonals give
 */
public record Term(int order, int k, int q, double frequency, Map<Perturbed, Complex> amplitudes) {
    public Term {
        amplitudes = Collections.unmodifiableMap(new EnumMap<>(amplitudes));
    }

    public Complex amplitude(Perturbed component) {
        return amplitudes.getOrDefault(component, Complex.ZERO);
    }

    public double periodDays() {
        return 2 * Math.PI / Math.abs(frequency) / Constants.JULIAN_DAY;
    }

    /** The change when perigee, mean anomaly and the node's longitude Ω − θ have these mean values. */
    public double at(Perturbed component, double perigee, double anomaly, double nodeLongitude) {
        double argument = k * perigee + (k + q) * anomaly + order * nodeLongitude;
        Complex amplitude = amplitude(component);
        return amplitude.getReal() * Math.cos(argument) - amplitude.getImaginary() * Math.sin(argument);
    }

    /** The largest displacement in m: in position, or in an element times the semi-major axis. */
    public double size(MeanOrbit orbit) {
        return Lines.COMPONENTS.stream()
                .mapToDouble(component -> amplitude(component).norm() * component.metres(orbit))
                .max()
                .orElseThrow();
    }

    /** The largest of the radial, along-track and cross-track amplitudes, in m. */
    public double largestInPosition() {
        return Math.max(
                amplitude(Perturbed.RADIAL).norm(),
                Math.max(
                        amplitude(Perturbed.ALONG).norm(),
                        amplitude(Perturbed.CROSS).norm()));
    }

    /** δΩ. Empty where it is not small against a radian, as near the equator: the node is then ill defined. */
    public Optional<Complex> node(MeanOrbit orbit) {
        return quotient(amplitude(Perturbed.SCALED_NODE), Math.sin(orbit.i()));
    }

    /** δω, on the same terms; a nearly circular orbit has none. */
    public Optional<Complex> perigee(MeanOrbit orbit) {
        return node(orbit).flatMap(node -> turn(orbit).map(turn -> turn.subtract(node.multiply(Math.cos(orbit.i())))));
    }

    /** δM, on the same terms. */
    public Optional<Complex> anomaly(MeanOrbit orbit) {
        return turn(orbit).map(amplitude(Perturbed.LONGITUDE)::subtract);
    }

    private Optional<Complex> turn(MeanOrbit orbit) {
        return quotient(amplitude(Perturbed.SCALED_PERIGEE), orbit.e());
    }

    private static Optional<Complex> quotient(Complex scaled, double scale) {
        return scale > 1e-12 && scaled.norm() < 0.3 * scale ? Optional.of(scaled.divide(scale)) : Optional.empty();
    }
}
