package org.oblate.orbit.kinematic;

/** Epochs of an arc, {@code from} included and {@code to} not, between which the satellite falls without a break. */
record Segment(int from, int to) {}
