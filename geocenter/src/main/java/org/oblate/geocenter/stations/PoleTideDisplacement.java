package org.oblate.geocenter.stations;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.orbit.forces.MeanPole;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.data.BodiesElements;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.Frame;
import org.orekit.models.earth.displacement.StationDisplacement;

/** The ground's answer to polar motion (IERS 2010, equation 7.26), which Orekit lacks. */
final class PoleTideDisplacement implements StationDisplacement {
    private final EOPHistory orientation;
    private final MeanPole meanPole;

    PoleTideDisplacement(EOPHistory orientation, MeanPole meanPole) {
        this.orientation = orientation;
        this.meanPole = meanPole;
    }

    @Override
    public Vector3D displacement(BodiesElements elements, Frame earthFrame, Vector3D referencePoint) {
        return of(meanPole.wobble(elements.getDate(), orientation), referencePoint);
    }

    /** In m, for the wobble in arcseconds. */
    static Vector3D of(double[] wobble, Vector3D position) {
        GeodeticPoint onSphere = new GeodeticPoint(position.getDelta(), position.getAlpha(), 0);
        double colatitude = Math.PI / 2 - position.getDelta();
        double cos = Math.cos(position.getAlpha());
        double sin = Math.sin(position.getAlpha());
        double towards = wobble[0] * cos + wobble[1] * sin;
        return new Vector3D(
                -0.033 * Math.sin(2 * colatitude) * towards, onSphere.getZenith(),
                -0.009 * Math.cos(2 * colatitude) * towards, onSphere.getSouth(),
                0.009 * Math.cos(colatitude) * (wobble[0] * sin - wobble[1] * cos), onSphere.getEast());
    }
}
