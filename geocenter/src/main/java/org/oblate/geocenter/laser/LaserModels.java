package org.oblate.geocenter.laser;

import java.time.LocalDate;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.geocenter.stations.GroundMotion;
import org.oblate.geocenter.stations.Network;
import org.oblate.orbit.dynamics.DynamicOrbit;
import org.oblate.orbit.forces.Forces;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.orekit.time.AbsoluteDate;

/** What all arcs of a run share. Safe to share between threads. */
final class LaserModels {
    /** The field is cut where the perigee's height has damped it by e to this power. */
    private static final double DAMPING = 20;

    final ReferenceData reference;
    final GravityModel background;
    final LaserSettings settings;
    final Network network;
    final Forces gravity;
    final GroundMotion ground;

    LaserModels(
            ReferenceData reference, GravityModel background, LaserSettings settings, Network network, DaySpan span) {

        this.reference = reference;
        this.background = background;
        this.settings = settings;
        this.network = network;
        this.gravity = new Forces(reference, settings.forces, background.conventions(), span);
        this.ground = new GroundMotion(reference, settings.forces, network.loading());
    }

    private LaserModels(LaserModels shared, LaserSettings settings) {
        reference = shared.reference;
        background = shared.background;
        network = shared.network;
        gravity = shared.gravity;
        ground = shared.ground;
        this.settings = settings;
    }

    /** With the settings settled for a week with or without low satellites. */
    LaserModels suitedTo(boolean lowSatellites) {
        LaserSettings suited = settings.suitedTo(lowSatellites);
        InputException.require(
                background.maxDegree() >= suited.degree(),
                "the background " + background.name() + " must reach degree " + suited.degree());
        return new LaserModels(this, suited);
    }

    /** The background about its centre of mass, as far as a satellite at this radius feels it. */
    GravityField field(DaySpan week, double radius) {
        GravityField field = background.at(week.middle());
        double felt = DAMPING / Math.log(radius / field.conventions().radius());
        return DynamicOrbit.centred(
                field.toDegree((int) Math.min(field.maxDegree(), Math.max(LaserSettings.MAX_DEGREE, felt))));
    }

    AbsoluteDate startOf(LocalDate day) {
        return TimeSystem.UTC.startOf(day, reference.timeScales());
    }
}
