package org.oblate.orbit.files;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One position of a satellite, in m. */
public record OrbitEpoch(TimeTag time, Vector3D position, PositionCovariance covariance) {}
