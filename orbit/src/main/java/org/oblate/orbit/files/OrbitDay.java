package org.oblate.orbit.files;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.List;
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

    /** Identifies the data, whatever file and compression it came in. */
    public String digest() {
        MessageDigest digest = Digests.sha256();
        ByteBuffer bytes = ByteBuffer.allocate(5 * Long.BYTES);
        for (OrbitEpoch epoch : epochs) {
            bytes.clear().putLong(day.toEpochDay()).putDouble(epoch.time().second());
            bytes.putDouble(epoch.position().getX())
                    .putDouble(epoch.position().getY())
                    .putDouble(epoch.position().getZ());
            digest.update(bytes.array());
        }
        return Digests.hex(digest);
    }
}
