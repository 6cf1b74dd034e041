package org.oblate.geocenter.helmert;

/**
 * What became of the constraints on a solution's stations.
 *
 * @param detail how they were removed, or why they could not be; empty for loose ones
 */
public record Constraints(State state, String detail) {
    static final Constraints LOOSE = new Constraints(State.LOOSE, "");

    /** Only with {@code KEPT} may the translation be the constraint's, and not the geocenter. */
    public enum State {
        LOOSE,
        REMOVED,
        KEPT
    }
}
