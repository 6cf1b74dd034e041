package org.oblate.geocenter.helmert;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.time.Interval;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;
import org.oblate.geocenter.stations.Site;

/**
 * The seven parameters of X_ref = X + T + D X + R × X. For a solution about the centre of mass, T is the geocenter.
 *
 * @param translation in m
 * @param rotation in radians
 * @param covariance of T, D and R, in that order
 * @param stationNoise in m: what had to be added to each coordinate's sigma for the residuals to fit
 * @param noiseCovariance as {@code covariance}, but without the station noise, which stands for errors that last for weeks
 */
public record HelmertFit(
        Interval span,
        Vector3D translation,
        double scale,
        Vector3D rotation,
        SymmetricMatrix covariance,
        double stationNoise,
        List<Residual> residuals,
        SymmetricMatrix noiseCovariance) {

    /** A station's part in the fit. */
    public enum Role {
        USED,
        REJECTED,
        NOT_CORE
    }

    /** The transformed solution less the frame: east, north and up, in m. */
    public record Residual(Site site, Role role, Vector3D local) {}

    public HelmertFit {
        residuals = List.copyOf(residuals);
    }

    /** A fit whose whole covariance counts as noise. */
    public HelmertFit(
            Interval span,
            Vector3D translation,
            double scale,
            Vector3D rotation,
            SymmetricMatrix covariance,
            double stationNoise,
            List<Residual> residuals) {
        this(span, translation, scale, rotation, covariance, stationNoise, residuals, covariance);
    }

    /** Of the parameter at this place in {@link #covariance}. */
    public double sigma(int index) {
        return Math.sqrt(covariance.get(index, index));
    }

    /** The part of {@link #sigma} that comes from the solution's own covariance, and so averages out over solutions. */
    public double noiseSigma(int index) {
        return Math.sqrt(noiseCovariance.get(index, index));
    }

    /** Of each coordinate of the stations used, in m. */
    public double rms() {
        return Math.sqrt(residuals.stream()
                .filter(each -> each.role == Role.USED)
                .mapToDouble(each -> each.local.getNormSq() / 3)
                .average()
                .orElse(0));
    }

    public long count(Role role) {
        return residuals.stream().filter(each -> each.role == role).count();
    }

    /** The translation as observations of C̄11, S̄11 and C̄10. */
    public NormalEquations asDegreeOne(Provenance provenance) {
        double factor = 1 / provenance.conventions().geocenterFactor();
        SymmetricMatrix scaled = covariance.leading(3);
        scaled.scale(new double[] {factor, factor, factor});
        return NetworkOffsets.observed(
                Stream.of(Coefficient.c(1, 1), Coefficient.s(1, 1), Coefficient.c(1, 0))
                        .map(Parameter::of)
                        .toList(),
                translation.scalarMultiply(factor).toArray(),
                scaled,
                provenance,
                "the translation");
    }
}
