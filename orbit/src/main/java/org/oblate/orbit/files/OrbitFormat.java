package org.oblate.orbit.files;

import java.nio.file.Path;
import java.util.List;

/** One layout of orbit files. */
interface OrbitFormat {
    /** Judges from a file's first lines that are not blank; there is at least one. */
    boolean recognises(List<String> head);

    OrbitHeader read(Path file, OrbitReadOptions options, EpochSink sink);
}
