package org.oblate.orbit.forces;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.time.DaySpan;
import org.oblate.orbit.reference.ReferenceData;
import org.orekit.attitudes.Attitude;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.forces.BoxAndSolarArraySpacecraft;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;

/** Drag, solar radiation and Earth radiation on a spacecraft that points ahead and down. Safe to share between threads. */
public final class SurfaceModels {
    /** The order of the models everywhere. */
    public static final List<String> NAMES = List.of("drag", "solar_radiation", "earth_radiation");

    private final Spacecraft spacecraft;
    private final Frame celestial;
    private final AttitudeProvider attitude;
    private final List<ForceModel> models;
    private final String description;

    /** The atmosphere is NRLMSISE-00, or Harris-Priester with the built-in data, which has no space weather. */
    public SurfaceModels(ReferenceData reference, Spacecraft spacecraft, DaySpan span) {
        this.spacecraft = spacecraft;
        this.celestial = reference.celestial();
        this.attitude = new LofOffset(celestial, LOFType.LVLH_CCSDS);
        reference.requireEphemerides(span);
        BoxAndSolarArraySpacecraft panels = spacecraft.panels();
        models = List.of(
                new DragForce(atmosphere(reference, span), panels),
                new SolarRadiationPressure(reference.sun(), reference.ellipsoid(), panels),
                new EarthRadiation(reference, panels));
        description = "modelled for " + spacecraft + " with "
                + (reference.isBuiltIn() ? "Harris-Priester" : "NRLMSISE-00") + " drag, solar and Earth radiation";
    }

    static Atmosphere atmosphere(ReferenceData reference, DaySpan span) {
        return reference.isBuiltIn()
                ? new HarrisPriester(reference.sun(), reference.ellipsoid())
                : new NRLMSISE00(
                        reference.spaceWeather(span),
                        reference.sun(),
                        reference.ellipsoid(),
                        reference.timeScales().getUTC());
    }

    /** The factor that a model's force is expected to need. */
    public double nominalScale(int model) {
        return model == 0 && spacecraft == Spacecraft.GOCE ? 0 : 1;
    }

    /** Sets a propagator's attitude and mass, and adds the forces whose nominal scale is not zero. */
    public void applyTo(NumericalPropagator propagator) {
        propagator.setAttitudeProvider(attitude);
        SpacecraftState start = propagator.getInitialState();
        propagator.setInitialState(new SpacecraftState(
                        start.getOrbit(), attitude.getAttitude(start.getOrbit(), start.getDate(), celestial))
                .withMass(spacecraft.mass));
        IntStream.range(0, models.size())
                .filter(i -> nominalScale(i) != 0)
                .mapToObj(models::get)
                .forEach(propagator::addForceModel);
    }

    /** The celestial sum of the forces that {@link #applyTo} adds. */
    public Vector3D total(SpacecraftState state) {
        return IntStream.range(0, models.size())
                .mapToObj(i -> acceleration(i, state).scalarMultiply(nominalScale(i)))
                .reduce(Vector3D.ZERO, Vector3D::add);
    }

    /** For each model, the celestial acceleration at each epoch. */
    public Vector3D[][] along(Track track) {
        return new Vector3D[][] {
            track.interpolated(k -> acceleration(0, state(track, k))),
            // Not smooth: the satellite crosses the shadow's edge in seconds.
            IntStream.range(0, track.size())
                    .mapToObj(k -> acceleration(1, state(track, k)))
                    .toArray(Vector3D[]::new),
            track.interpolated(k -> acceleration(2, state(track, k)))
        };
    }

    private SpacecraftState state(Track track, int k) {
        Rotation toBody = new Rotation(track.position(k), track.velocity(k), Vector3D.MINUS_K, Vector3D.PLUS_I);
        AbsoluteDate date = track.date(k);
        return new SpacecraftState(
                        new AbsolutePVCoordinates(celestial, date, track.position(k), track.velocity(k)),
                        new Attitude(date, celestial, toBody, Vector3D.ZERO, Vector3D.ZERO))
                .withMass(spacecraft.mass);
    }

    private Vector3D acceleration(int model, SpacecraftState state) {
        return models.get(model).acceleration(state, models.get(model).getParameters(state.getDate()));
    }

    @Override
    public String toString() {
        return description;
    }
}
