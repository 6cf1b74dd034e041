package org.oblate.geocenter.laser;

/** How the geocenter is found. */
public enum Method {
    /** As one translation of all stations, within the orbit fit. */
    DIRECT,
    /** As the field's degree 1, a force in a frame that is centred on the stations. */
    DYNAMIC,
    /** As the translation between a loosely constrained network and the frame. */
    GEOMETRIC,
    /** It is held at the frame's origin. */
    NONE
}
