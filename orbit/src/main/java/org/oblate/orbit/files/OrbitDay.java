package org.oblate.orbit.files;

import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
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

    /** Identifies the positions of each three hours, whatever file and compression they came in. */
    public List<String> digests() {
        return epochs.stream()
                .collect(Collectors.groupingBy(
                        epoch -> (int) (epoch.time().second() / 10_800), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(part -> digest(part, epoch -> new double[] {
                    (double) day.toEpochDay(),
                    epoch.time().second(),
                    epoch.position().getX(),
                    epoch.position().getY(),
                    epoch.position().getZ()
                }))
                .toList();
    }

    /** Identifies their covariances. */
    public String covarianceDigest() {
        return digest(epochs, epoch -> epoch.covariance().elements());
    }

    private static String digest(List<OrbitEpoch> part, Function<OrbitEpoch, double[]> content) {
        MessageDigest digest = Digests.sha256();
        part.forEach(epoch -> Digests.update(digest, content.apply(epoch)));
        return Digests.hex(digest).substring(0, 20);
    }
}
