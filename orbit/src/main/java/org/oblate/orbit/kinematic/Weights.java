package org.oblate.orbit.kinematic;

/** How the accelerations derived from an orbit are weighted. */
public enum Weights {
    /** By their full covariance: position noise through differentiation and gravity gradient, plus force noise. */
    FULL,
    /** All alike, from a nine-point polynomial: the textbook method. Its errors are larger and its sigmas wrong. */
    EQUAL
}
