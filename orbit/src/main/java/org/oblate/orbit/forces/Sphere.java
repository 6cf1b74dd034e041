package org.oblate.orbit.forces;

/**
 * A spherical satellite, as surface forces see it.
 *
 * @param mass in kg
 * @param area its cross-section in m²
 * @param reflectivity the radiation pressure coefficient: 1 for a black body
 */
public record Sphere(double mass, double area, double reflectivity) {}
