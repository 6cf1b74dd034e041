package org.oblate.orbit.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.Constants;

class EarthRadiationTest {
    @Test
    void nightSideMatchesALambertianSphere() {
        ReferenceData data = ReferenceData.builtIn();
        AbsoluteDate equinox = TimeSystem.GPS.startOf(LocalDate.of(2005, 3, 20), data.timeScales());
        Vector3D sun = data.sun().getPosition(equinox, data.celestial());
        Vector3D position = sun.normalize().scalarMultiply(-6.8e6);
        EarthRadiation model = new EarthRadiation(data, data.sun(), new IsotropicRadiationSingleCoefficient(1, 1));
        SpacecraftState state = new SpacecraftState(
                        new AbsolutePVCoordinates(data.celestial(), equinox, position, new Vector3D(0, 0, 7600)))
                .withMass(1);
        // The irradiance above a sphere of exitance M is M (R/r)².
        double expected = model.computeEmissivity(equinox, 0)
                * model.computeSolarFlux(sun)
                / 4
                / Constants.SPEED_OF_LIGHT
                * Math.pow(6378137 / 6.8e6, 2);
        assertThat(model.acceleration(state, model.getParameters()).dotProduct(position.normalize()))
                .isCloseTo(expected, withinPercentage(1));
    }
}
