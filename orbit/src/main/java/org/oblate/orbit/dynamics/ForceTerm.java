package org.oblate.orbit.dynamics;

/**
 * A force whose size is estimated over part of an arc.
 *
 * @param from seconds after the nodes' origin; {@code to} is excluded
 */
public record ForceTerm(Kind kind, double from, double to) {

    /** Scales multiply a model. The others are in m/s², times a function of the argument of latitude. */
    public enum Kind {
        RADIATION_SCALE,
        DRAG_SCALE,
        ALONG_TRACK,
        ALONG_TRACK_COS,
        ALONG_TRACK_SIN,
        CROSS_TRACK_COS,
        CROSS_TRACK_SIN
    }

    /** Its value if the models were right. */
    public double nominal() {
        return kind == Kind.RADIATION_SCALE || kind == Kind.DRAG_SCALE ? 1 : 0;
    }
}
