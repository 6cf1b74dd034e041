package org.oblate.geocenter.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.oblate.geocenter.ranges.NormalPoint;
import org.oblate.geocenter.ranges.Pass;
import org.oblate.geocenter.ranges.Weather;
import org.oblate.geocenter.satellites.Satellite;
import org.oblate.geocenter.stations.GroundMotion;
import org.oblate.geocenter.stations.Site;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.reference.ReferenceData;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.estimation.measurements.GroundStation;
import org.orekit.estimation.measurements.ObservableSatellite;
import org.orekit.estimation.measurements.Range;
import org.orekit.estimation.measurements.modifiers.RangeTroposphericDelayModifier;
import org.orekit.estimation.measurements.modifiers.ShapiroRangeModifier;
import org.orekit.frames.TopocentricFrame;
import org.orekit.models.earth.displacement.StationDisplacement;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** One station ranging to one satellite, by Orekit's own measurement model. It collects passes as time goes by. */
final class SimulatedStation {
    private static final double MIN_ELEVATION = Math.toRadians(20);
    private static final double CLEAR_SKY = 0.4;
    private static final double WAVELENGTH = 532;

    private final Site site;
    private final Vector3D zenith;
    private final double height;
    private final Satellite satellite;
    private final GroundStation station;
    private final SplittableRandom random;
    private final List<NormalPoint> points = new ArrayList<>();
    private final List<Pass> passes = new ArrayList<>();
    private boolean inView;

    /** Null under clouds. */
    private @Nullable Weather weather;

    SimulatedStation(
            Site site,
            Satellite satellite,
            Vector3D geocenter,
            GroundMotion ground,
            ReferenceData reference,
            SplittableRandom random) {
        this.site = site;
        this.satellite = satellite;
        this.random = random;
        OneAxisEllipsoid earth = reference.ellipsoid();
        GeodeticPoint place = earth.transform(site.position().subtract(geocenter), earth.getBodyFrame(), null);
        zenith = place.getZenith();
        height = place.getAltitude();
        station = new GroundStation(
                new TopocentricFrame(earth, place, site.code()),
                reference.ut1().getEOPHistory(),
                ground.displacements(site).toArray(StationDisplacement[]::new));
        Stream.of(
                        station.getPrimeMeridianOffsetDriver(),
                        station.getPolarOffsetXDriver(),
                        station.getPolarOffsetYDriver(),
                        station.getClockOffsetDriver())
                .forEach(
                        driver -> driver.setReferenceDate(reference.timeScales().getJ2000Epoch()));
    }

    /** Ranges if the satellite is up and the sky clear. The pulse returns at {@code time}, which is also {@code date}. */
    void look(TimeTag time, AbsoluteDate date, Vector3D earthFixed, BoundedPropagator orbit, double noise) {
        Vector3D line = earthFixed.subtract(site.position());
        if (line.dotProduct(zenith) < Math.sin(MIN_ELEVATION) * line.getNorm()) {
            endPass();
            return;
        }
        if (!inView) {
            inView = true;
            double pressure = Math.rint(1013 * Math.exp(-height / 8400) + random.nextDouble(-15, 15));
            weather = random.nextDouble() < CLEAR_SKY
                    ? new Weather(pressure, random.nextInt(270, 305), random.nextInt(20, 95))
                    : null;
        }
        Weather air = weather;
        if (air != null) {
            SpacecraftState bounce = orbit.propagate(date.shiftedBy(-line.getNorm() / Constants.SPEED_OF_LIGHT));
            Range range = new Range(station, true, date, 0, 1, 1, new ObservableSatellite(0));
            range.addModifier(new RangeTroposphericDelayModifier(air.troposphere(WAVELENGTH)));
            range.addModifier(new ShapiroRangeModifier(bounce.getOrbit().getMu()));
            // The pulse returns on a whole second, so it was fired in the one before.
            double path = range.estimateWithoutDerivatives(new SpacecraftState[] {bounce})
                            .getEstimatedValue()[0]
                    - satellite.centreOfMass(
                            site.code(), time.day().atStartOfDay().plusSeconds((long) time.second() - 1), WAVELENGTH)
                    + noise * random.nextGaussian();
            double flight = 2 * path / Constants.SPEED_OF_LIGHT;
            points.add(new NormalPoint(new TimeTag(time.day(), time.second() - flight), flight, WAVELENGTH, air));
        }
    }

    private void endPass() {
        if (!points.isEmpty()) {
            passes.add(new Pass(satellite.name(), satellite.ilrsId(), site.code() + "0101", 0, Set.of(), points));
            points.clear();
        }
        inView = false;
    }

    List<Pass> finish() {
        endPass();
        return passes;
    }
}
