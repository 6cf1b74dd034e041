package org.oblate.orbit.files;

import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.oblate.core.text.Digests;

/**
 * One day of an orbit, in time order and with each epoch once.
 *
 * @param repeated the epochs left out because another file, or another line, covers their time
 */
public record OrbitDay(LocalDate day, List<OrbitEpoch> epochs, long repeated) {
    public OrbitDay {
        epochs = List.copyOf(epochs);
    }

    /** Seconds from the first epoch to the last. */
    public double duration() {
        return epochs.isEmpty()
                ? 0
                : epochs.get(epochs.size() - 1).time().second()
                        - epochs.get(0).time().second();
    }

    /** Identifies the positions, whatever file and compression they came in. */
    public String digest() {
        return digest(epoch -> new double[] {
            (double) day.toEpochDay(),
            epoch.time().second(),
            epoch.position().getX(),
            epoch.position().getY(),
            epoch.position().getZ()
        });
    }

    /** Identifies their covariances. */
    public String covarianceDigest() {
        return digest(epoch -> epoch.covariance().elements());
    }

    private String digest(Function<OrbitEpoch, double[]> content) {
        MessageDigest digest = Digests.sha256();
        epochs.forEach(epoch -> Digests.update(digest, content.apply(epoch)));
        return Digests.hex(digest);
    }
}
