package org.oblate.orbit.simulation;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.InputException;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.PositionCovariance;

/** What separates a measured orbit from the true one. Immutable. */
public final class PositionErrors {
    private double white;
    private double correlated;
    private double correlationSeconds = 1;
    private Vector3D geocenter = Vector3D.ZERO;

    private PositionErrors() {}

    /** White noise with this sigma in m a coordinate. */
    public static PositionErrors white(double sigma) {
        InputException.require(sigma >= 0 && sigma <= 100, "the noise must be from 0 to 100 m, not " + sigma);
        PositionErrors errors = new PositionErrors();
        errors.white = sigma;
        return errors;
    }

    private PositionErrors copy() {
        PositionErrors copy = white(white);
        copy.correlated = correlated;
        copy.correlationSeconds = correlationSeconds;
        copy.geocenter = geocenter;
        return copy;
    }

    /** Adds first-order Gauss-Markov noise in the radial, along-track and cross-track directions. */
    public PositionErrors withCorrelated(double sigma, double seconds) {
        InputException.require(
                sigma >= 0 && sigma <= 100 && seconds > 0,
                "correlated noise needs a sigma from 0 to 100 m and a positive time");
        PositionErrors copy = copy();
        copy.correlated = sigma;
        copy.correlationSeconds = seconds;
        return copy;
    }

    /** Gives positions in a frame from whose origin the centre of mass is seen at this offset, in m. */
    public PositionErrors withGeocenter(Vector3D offset) {
        PositionErrors copy = copy();
        copy.geocenter = offset;
        return copy;
    }

    /** One draw of these errors, to apply to Earth-fixed epochs in order of time. */
    public UnaryOperator<OrbitEpoch> draw(long seed) {
        return new Draw(new SplittableRandom(seed).split());
    }

    private final class Draw implements UnaryOperator<OrbitEpoch> {
        private final SplittableRandom random;
        private @Nullable OrbitEpoch previous;
        private Vector3D local = Vector3D.ZERO;

        Draw(SplittableRandom random) {
            this.random = random;
        }

        @Override
        public OrbitEpoch apply(OrbitEpoch epoch) {
            double kept =
                    previous == null ? 0 : Math.exp(-epoch.time().secondsAfter(previous.time()) / correlationSeconds);
            local = new Vector3D(kept, local, correlated * Math.sqrt(1 - kept * kept), gaussian());
            Vector3D radial = epoch.position().normalize();
            Vector3D cross = previous == null
                    ? radial.orthogonal()
                    : previous.position().crossProduct(radial).normalize();
            Vector3D slow =
                    new Vector3D(local.getX(), radial, local.getY(), cross.crossProduct(radial), local.getZ(), cross);
            previous = epoch;
            double variance = white * white + correlated * correlated;
            return new OrbitEpoch(
                    epoch.time(),
                    epoch.position().add(geocenter).add(slow).add(white, gaussian()),
                    new PositionCovariance(variance, variance, variance, 0, 0, 0));
        }

        private Vector3D gaussian() {
            return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        }
    }
}
