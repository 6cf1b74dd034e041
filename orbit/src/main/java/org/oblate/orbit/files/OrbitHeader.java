package org.oblate.orbit.files;

import java.util.List;
import org.oblate.orbit.reference.OrbitFrame;
import org.oblate.orbit.reference.TimeSystem;

/**
 * What an orbit file says about its positions.
 *
 * @param satellite empty where the file does not name it
 * @param warnings flaws that did not stop the reading
 */
public record OrbitHeader(
        String format, String satellite, OrbitFrame frame, TimeSystem timeSystem, List<String> warnings) {
    public OrbitHeader {
        warnings = List.copyOf(warnings);
    }
}
