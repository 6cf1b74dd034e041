package org.oblate.geocenter.laser;

import java.util.ArrayList;
import java.util.List;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.orbit.dynamics.ForceTerm;

/** Which forces an arc estimates, and how far each may stray from its model. */
final class ArcTerms {
    private static final double DAY = 86_400;

    private ArcTerms() {}

    /**
     * Splits the arc evenly. Drag has a scale a day, as the air's density changes that fast.
     *
     * @param start the arc's, in seconds after the nodes' origin
     */
    static List<ForceTerm> of(double start, long days, boolean drag, LaserSettings settings) {
        List<ForceTerm> terms = new ArrayList<>();
        for (ForceTerm.Kind kind : ForceTerm.Kind.values()) {
            boolean wanted =
                    switch (kind) {
                        case DRAG_SCALE -> drag;
                        // It turns the node, just as C̄20 does. The cosine tilts the orbit instead, and stays.
                        case CROSS_TRACK_SIN -> !settings.coefficients.contains(Coefficient.C20);
                        default -> true;
                    };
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
