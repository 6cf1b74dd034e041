package org.oblate.geocenter.laser;

import java.util.ArrayList;
import java.util.List;
import org.oblate.core.harmonics.Conventions;
import org.oblate.orbit.dynamics.ForceTerm;
import org.oblate.orbit.forces.Sphere;

/** Which forces an arc estimates, and how far each may stray from its model. */
final class ArcTerms {
    private static final double DAY = 86_400;

    /** The share of the radiation pressure that heat and an uneven surface add across the track. */
    private static final double THERMAL_SHARE = 0.01;

    /** How well the tides that stand still against an orbit's plane (K1, P1, S2, K2) are known, in coefficients of degree 2. */
    private static final double TIDE_ERROR = 2e-11;

    /** In N/m². */
    private static final double SUNLIGHT = 4.56e-6;

    private ArcTerms() {}

    /**
     * Splits the arc evenly. Drag has a scale a day, as the air's density changes that fast.
     *
     * @param start the arc's, in seconds after the nodes' origin
     */
    static List<ForceTerm> of(double start, long days, boolean drag, LaserSettings settings) {
        List<ForceTerm> terms = new ArrayList<>();
        for (ForceTerm.Kind kind : ForceTerm.Kind.values()) {
            boolean wanted = drag || kind != ForceTerm.Kind.DRAG_SCALE;
            int pieces = (int) (kind == ForceTerm.Kind.DRAG_SCALE ? days : Math.ceil(days / settings.termDays));
            for (int i = 0; wanted && i < pieces; i++) {
                double length = days * DAY / pieces;
                terms.add(new ForceTerm(
                        kind,
                        i == 0 ? 0 : start + i * length,
                        i == pieces - 1 ? Double.POSITIVE_INFINITY : start + (i + 1) * length));
            }
        }
        return terms;
    }

    /**
     * The sigma in m/s² of the cross-track sine, where C̄20 is estimated. Both turn the node, so this is the error of
     * the force model that passes for C̄20. It must be realistic, and not merely wide.
     */
    static double nodeSigma(Sphere sphere, double radius, Conventions earth) {
        double thermal = THERMAL_SHARE * SUNLIGHT * sphere.reflectivity() * sphere.area() / sphere.mass();
        double perCoefficient = 1.5 * Math.sqrt(5) * earth.gm() * Math.pow(earth.radius(), 2) / Math.pow(radius, 4);
        return Math.hypot(thermal, TIDE_ERROR * perCoefficient);
    }

    /** Several times what the satellites are known to show, so that it matters only where data are thin. */
    static double sigma(ForceTerm term, boolean low) {
        return switch (term.kind()) {
            case RADIATION_SCALE -> 0.1;
            case DRAG_SCALE -> 1;
            case ALONG_TRACK -> low ? 1e-9 : 1e-10;
            default -> low ? 1e-8 : 1e-9;
        };
    }
}
