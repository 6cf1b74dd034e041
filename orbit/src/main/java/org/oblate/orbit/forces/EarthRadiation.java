package org.oblate.orbit.forces;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.orbit.reference.ReferenceData;
import org.orekit.bodies.CelestialBody;
import org.orekit.forces.radiation.KnockeRediffusedForceModel;
import org.orekit.forces.radiation.RadiationSensitive;
import org.orekit.propagation.SpacecraftState;
import org.orekit.utils.Constants;

/**
 * Orekit's albedo and infrared model (Knocke), summed over directions as the satellite sees them. Orekit's own sum
 * foreshortens each patch by its geocentric angle instead of its viewing angle, which roughly doubles the force in low
 * orbit.
 */
final class EarthRadiation extends KnockeRediffusedForceModel {
    private static final int RINGS = 3;
    private static final int SECTORS = 6;

    private final CelestialBody sun;
    private final RadiationSensitive shape;

    EarthRadiation(ReferenceData reference, CelestialBody sun, RadiationSensitive shape) {
        super(
                sun,
                shape,
                Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
                1,
                reference.timeScales().getUTC());
        this.sun = sun;
        this.shape = shape;
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        double radius = Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
        Vector3D position = state.getPosition();
        Vector3D toSun = sun.getPosition(state.getDate(), state.getFrame());
        Vector3D up = position.normalize();
        Vector3D side = up.crossProduct(state.getVelocity()).normalize();
        Vector3D ahead = side.crossProduct(up);
        double r = position.getNorm();
        double cosLimb = Math.sqrt(1 - radius * radius / (r * r));
        double solidAngle = 2 * Math.PI * (1 - cosLimb) / (RINGS * SECTORS);
        double pressure = computeSolarFlux(toSun) / Constants.SPEED_OF_LIGHT;
        Vector3D sum = Vector3D.ZERO;
        for (int ring = 0; ring < RINGS; ring++) {
            double cos = 1 - (ring + 0.5) * (1 - cosLimb) / RINGS;
            double sin = Math.sqrt(1 - cos * cos);
            double distance = r * cos - Math.sqrt(radius * radius - r * r * sin * sin);
            for (int sector = 0; sector < SECTORS; sector++) {
                double azimuth = 2 * Math.PI * (sector + 0.5 * ring) / SECTORS;
                Vector3D ray = new Vector3D(cos, up, sin * Math.cos(azimuth), ahead, sin * Math.sin(azimuth), side);
                Vector3D patch = position.subtract(distance, ray);
                double latitude = patch.getDelta();
                double sunlit = Math.max(0, patch.dotProduct(toSun) / (radius * toSun.getNorm()));
                double exitance = pressure
                        * (computeAlbedo(state.getDate(), latitude) * sunlit
                                + computeEmissivity(state.getDate(), latitude) / 4);
                sum = sum.add(shape.radiationPressureAcceleration(
                        state, ray.scalarMultiply(exitance * solidAngle / Math.PI), parameters));
            }
        }
        return sum;
    }
}
