package org.oblate.orbit.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;

/** Reads orbit files of any supported format, which it tells from their content. */
public final class OrbitFiles {
    private static final int HEAD_LINES = 60;

    /** In the order in which they are tried. */
    private static final List<OrbitFormat> FORMATS =
            List.of(new Sp3Format(), new GroopsOrbitFormat(), new TuGrazFormat());

    private OrbitFiles() {}

    /** Passes the file's usable epochs to the consumer, in file order and without holding them. */
    public static OrbitFileSummary read(Path file, OrbitReadOptions options, Consumer<OrbitEpoch> consumer) {
        List<String> head = TextInput.head(file, HEAD_LINES);
        OrbitFormat format = FORMATS.stream()
                .filter(candidate -> candidate.recognises(head))
                .findFirst()
                .orElseThrow(() -> new InputException(file, unknownFormat(file, head)));
        EpochSink sink = new EpochSink(file, consumer);
        return sink.summary(format.read(file, options, sink));
    }

    private static String unknownFormat(Path file, List<String> head) {
        String kind = head.get(0).startsWith("OBLATE-NEQ") || head.get(0).startsWith("%=SNX")
                ? "holds normal equations or a solution, not an orbit"
                : IcgemReader.recognises(file)
                        ? "is an ICGEM gravity field, not an orbit"
                        : "is not an orbit file of a known format";
        return kind + "; expected SP3, a TU Graz kinematic orbit with its header, or a GROOPS orbit";
    }
}
