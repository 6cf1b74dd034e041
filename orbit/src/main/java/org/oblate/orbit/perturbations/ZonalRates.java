package org.oblate.orbit.perturbations;

import java.util.List;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;

/** What the zonals do to an orbit's mean elements, by Lagrange's equations and Brouwer's terms in J2². */
public final class ZonalRates {
    /** The secular rates are even in e and i, so these floors change them by under 1e-7 up to degree 100. */
    private static final double LEAST_ECCENTRICITY = 1e-6;

    private static final double LEAST_INCLINATION = 1e-6;

    private final MeanOrbit orbit;
    private final Conventions conventions;
    private final InclinationFunctions inclination;
    private final List<EccentricityFunctions> eccentricity;

    public ZonalRates(MeanOrbit mean, Conventions conventions, int maxDegree) {
        this.orbit = new MeanOrbit(
                mean.a(),
                Math.max(mean.e(), LEAST_ECCENTRICITY),
                Math.min(Math.max(mean.i(), LEAST_INCLINATION), Math.PI - LEAST_INCLINATION));
        this.conventions = conventions;
        inclination = new InclinationFunctions(maxDegree, 0, orbit.i());
        eccentricity = IntStream.rangeClosed(0, maxDegree)
                .mapToObj(n -> new EccentricityFunctions(n, orbit.e()))
                .toList();
    }

    /** The secular rates for C̄n0 = 1, to first order. An odd degree has none. */
    public Rates secular(int n) {
        return n % 2 == 0 ? term(n, n / 2, 0) : Rates.ZERO;
    }

    /** The secular rates in a field of the same GM and radius, with the terms in J2². */
    public Rates secular(GravityField field) {
        Rates sum = secondOrder(field.j(2));
        for (int n = 2; n < eccentricity.size(); n += 2) {
            sum = sum.plus(field.value(Coefficient.c(n, 0)), secular(n));
        }
        return sum;
    }

    /** How the secular rates in a field change when another is added to it. */
    public Rates secularChange(GravityField field, GravityField change) {
        return secular(change)
                .plus(-1, secondOrder(change.j(2)))
                .plus(1, secondOrder(field.j(2) + change.j(2)).plus(-1, secondOrder(field.j(2))));
    }

    /** The secular and long-period rates for C̄n0 = 1, while the perigee has this argument. */
    Rates at(int n, double perigee) {
        Rates sum = Rates.ZERO;
        for (int p = 1; p < n; p++) {
            sum = sum.plus(1, term(n, p, perigee));
        }
        return sum;
    }

    /** The factor of cos ω in de/dt, for C̄n0 = 1. An even degree has none. */
    double eccentricityDrive(int n) {
        return n % 2 == 0 ? 0 : 2 * term(n, n / 2, 0).eccentricity();
    }

    /** The term whose argument is free of the mean anomaly. */
    private Rates term(int n, int p, double perigee) {
        int k = n - 2 * p;
        double e = orbit.e();
        double eta = orbit.eta();
        double size = orbit.motion(conventions.gm()) * Math.pow(conventions.radius() / orbit.a(), n);
        double phase = k * perigee - n % 2 * Math.PI / 2;
        double f = size * inclination.value(n, p);
        double g = eccentricity.get(n).value(p, -k);
        double slope = eccentricity.get(n).derivative(p, -k) / e;
        double node = size * inclination.derivative(n, p) * g / (eta * Math.sin(orbit.i()));
        return new Rates(
                node * Math.cos(phase),
                (eta * f * slope - Math.cos(orbit.i()) * node) * Math.cos(phase),
                f * (2 * (n + 1) * g - eta * eta * slope) * Math.cos(phase),
                eta * f * g / e * k * Math.sin(phase));
    }

    /** Brouwer's (1959) secular terms in J2². */
    Rates secondOrder(double j2) {
        double eta = orbit.eta();
        double eta2 = eta * eta;
        double c = Math.cos(orbit.i());
        double c2 = c * c;
        double gamma = j2 / 2 * Math.pow(conventions.radius() / (orbit.a() * eta2), 2);
        double size = 3.0 / 32 * gamma * gamma * orbit.motion(conventions.gm());
        double node = -5 + 12 * eta + 9 * eta2 - (35 + 36 * eta + 5 * eta2) * c2;
        double perigee =
                -35 + 24 * eta + 25 * eta2 + c2 * (90 - 192 * eta - 126 * eta2 + c2 * (385 + 360 * eta + 45 * eta2));
        double anomaly =
                -15 + 16 * eta + 25 * eta2 + c2 * (30 - 96 * eta - 90 * eta2 + c2 * (105 + 144 * eta + 25 * eta2));
        return new Rates(4 * size * c * node, size * perigee, size * eta * anomaly, 0);
    }
}
