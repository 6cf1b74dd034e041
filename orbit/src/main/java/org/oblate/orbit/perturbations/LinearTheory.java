package org.oblate.orbit.perturbations;

import java.util.ArrayList;
import java.util.List;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.orekit.utils.Constants;

/**
 * Kaula's first-order theory about an ellipse that precesses under a reference field. Changes in a, e and i also change
 * the mean motion and the precession by J2, which is most of the effect near a resonance.
 */
public final class LinearTheory {
    public static final int MAX_DEGREE = 120;

    /** Products of a term and a harmonic of the ellipse; about a minute's work. */
    private static final double MAX_WORK = 1e10;

    final MeanOrbit orbit;
    final Conventions conventions;
    final int maxDegree;

    private final Rates secular;
    private final double motion;

    /** ¾ n J2 (R/p)², the common factor of J2's rates. */
    private final double precession;

    private final double slowest;
    private final PositionSeries position;
    private final List<EccentricityFunctions> eccentricity = new ArrayList<>();

    /**
     * Prepares the eccentricity functions.
     *
     * @param reference its even zonals set the frequencies
     * @param maxPeriodDays slower terms are left out, since their amplitudes grow without bound
     */
    public LinearTheory(MeanOrbit orbit, GravityField reference, int maxDegree, double maxPeriodDays) {
        InputException.require(
                maxDegree >= 2 && maxDegree <= MAX_DEGREE,
                "the degree must be from 2 to " + MAX_DEGREE + ", not " + maxDegree);
        InputException.require(
                maxPeriodDays >= 2 && maxPeriodDays <= 1e6,
                "the longest period must be from 2 to a million days, not " + maxPeriodDays);
        this.orbit = orbit;
        this.conventions = reference.conventions();
        this.maxDegree = maxDegree;
        position = new PositionSeries(orbit);
        double work = 0;
        for (int n = 0; n <= maxDegree; n++) {
            eccentricity.add(new EccentricityFunctions(n, orbit.e()));
            work += (n + 1.0) * (n + 1) * (2 * eccentricity.get(n).reach() + 1) * (2 * position.reach + 1);
            InputException.require(
                    work < MAX_WORK,
                    "at an eccentricity of " + orbit.e() + " the terms are too many above degree " + (n - 1)
                            + "; lower the degree");
        }
        secular = new ZonalRates(orbit, conventions, Math.min(reference.maxDegree(), maxDegree)).secular(reference);
        motion = orbit.motion(conventions.gm());
        precession = 0.75
                * motion
                * reference.j(2)
                * Math.pow(conventions.radius() / (orbit.a() * (1 - orbit.e() * orbit.e())), 2);
        slowest = 2 * Math.PI / (maxPeriodDays * Constants.JULIAN_DAY);
    }

    /** The Earth's J2 to J6, as a reference where no field is at hand. */
    public static GravityField standardEarth() {
        double[] unnormalised = {
            Constants.EIGEN5C_EARTH_C20,
            Constants.EIGEN5C_EARTH_C30,
            Constants.EIGEN5C_EARTH_C40,
            Constants.EIGEN5C_EARTH_C50,
            Constants.EIGEN5C_EARTH_C60
        };
        double[] values = new double[Coefficient.countTo(6)];
        values[0] = 1;
        for (int n = 2; n <= 6; n++) {
            values[Coefficient.c(n, 0).index()] = unnormalised[n - 2] / Math.sqrt(2 * n + 1);
        }
        return new GravityField(
                new Conventions(
                        Constants.EIGEN5C_EARTH_MU, Constants.EIGEN5C_EARTH_EQUATORIAL_RADIUS, TideSystem.TIDE_FREE),
                values);
    }

    /** Whether this is a whole field of the Earth, by its flattening, and not a change of one. */
    public static boolean isWholeField(GravityField field) {
        return Math.abs(field.j(2) / standardEarth().j(2) - 1) < 0.1;
    }

    public MeanOrbit orbit() {
        return orbit;
    }

    public int maxDegree() {
        return maxDegree;
    }

    /** The reference field's secular rates. */
    public Rates secular() {
        return secular;
    }

    /** Kepler's mean motion in rad/s. */
    public double motion() {
        return motion;
    }

    /** The rate of kω + (k + q)M + m(Ω − θ) in rad/s. */
    public double frequency(int m, int k, int q) {
        return k * secular.perigee()
                + (k + q) * (motion + secular.anomaly())
                + m * (secular.node() - Constants.IERS2010_EARTH_ANGULAR_VELOCITY);
    }

    boolean isTooSlow(int m, int k, int q) {
        return Math.abs(frequency(m, k, q)) < slowest;
    }

    /** Empty lines with room for every degree up to n. */
    Lines room(int n) {
        int reach = eccentricity.stream()
                .limit(n + 1L)
                .mapToInt(EccentricityFunctions::reach)
                .max()
                .orElseThrow();
        return new Lines(n + 1, reach + position.reach);
    }

    /** The response to a potential whose terms are F̄ G cos ψ. */
    Lines response(int n, int m, InclinationFunctions inclination) {
        Lines lines = room(n);
        EccentricityFunctions g = eccentricity.get(n);
        double e = orbit.e();
        double eta = orbit.eta();
        double size = motion * Math.pow(conventions.radius() / orbit.a(), n);
        for (int p = 0; p <= n; p++) {
            int k = n - 2 * p;
            double f = inclination.value(n, p);
            double slope = inclination.derivative(n, p);
            double tilt = inclination.tilt(n, p);
            for (int q = -g.reach(); q <= g.reach(); q++) {
                if (isTooSlow(m, k, q)) {
                    continue;
                }
                double frequency = frequency(m, k, q);
                double s = size / frequency;
                double value = g.value(p, q);
                int at = lines.index(k, q);
                lines.of(Perturbed.AXIS)[at] = 2 * orbit.a() * s * f * value * (k + q);
                lines.of(Perturbed.ECCENTRICITY)[at] =
                        s * eta * f * (eta * g.stretch(p, q) - k * e * value / (1 + eta));
                lines.of(Perturbed.INCLINATION)[at] = s * tilt * value / eta;
                lines.of(Perturbed.SCALED_NODE)[at] = s * slope * value / eta;
                lines.of(Perturbed.SCALED_PERIGEE)[at] = s * eta * f * g.derivative(p, q);
                lines.of(Perturbed.LONGITUDE)[at] =
                        s * f * (eta * e / (1 + eta) * g.derivative(p, q) + 2 * (n + 1) * value);
                addChangedRates(lines, at, frequency);
                position.spread(lines, k, q);
            }
        }
        return lines;
    }

    private void addChangedRates(Lines lines, int at, double frequency) {
        double e = orbit.e();
        double eta = orbit.eta();
        double cos = Math.cos(orbit.i());
        double sin = Math.sin(orbit.i());
        double axis = lines.of(Perturbed.AXIS)[at] / orbit.a();
        double stretch = e * lines.of(Perturbed.ECCENTRICITY)[at] / (eta * eta);
        double ofFactor = precession * (4 * stretch - 3.5 * axis);
        double ofCosine = -precession * sin * lines.of(Perturbed.INCLINATION)[at];
        double shape = 3 * cos * cos - 1;
        double node = -2 * (cos * ofFactor + ofCosine);
        double turn = shape * ofFactor + 8 * cos * ofCosine;
        double anomaly = eta * (shape * (ofFactor - precession * stretch) + 6 * cos * ofCosine) - 1.5 * motion * axis;
        lines.of(Perturbed.SCALED_NODE)[at] += sin * node / frequency;
        lines.of(Perturbed.SCALED_PERIGEE)[at] += e * turn / frequency;
        lines.of(Perturbed.LONGITUDE)[at] += (turn + anomaly) / frequency;
    }

    /** The amplitude in m/s² of the along-track acceleration that a unit coefficient's term causes by changing a. */
    double alongAcceleration(int n, int k, int q, InclinationFunctions inclination) {
        int p = (n - k) / 2;
        return 3
                * orbit.a()
                * motion
                * motion
                * Math.pow(conventions.radius() / orbit.a(), n)
                * (k + q)
                * inclination.value(n, p)
                * eccentricity.get(n).value(p, q);
    }
}
