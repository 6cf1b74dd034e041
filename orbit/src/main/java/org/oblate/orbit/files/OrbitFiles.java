package org.oblate.orbit.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;

/** Reads orbit files of any supported format, which it tells from their content. */
public final class OrbitFiles {
    static final int HEAD_LINES = 200;

    /** In the order in which they are tried. */
    private static final List<OrbitFormat> FORMATS = List.of(
            new Sp3Format(),
            new GroopsOrbitFormat(),
            new Gnv1bFormat(),
            new GeorbFormat(),
            new BerneseKinFormat(),
            new TuGrazFormat());

    private OrbitFiles() {}

    /** Passes the file's usable epochs to the consumer, in file order and without holding them. */
    public static OrbitFileSummary read(Path file, OrbitReadOptions options, Consumer<OrbitEpoch> consumer) {
        List<String> head = TextInput.head(file, HEAD_LINES);
        OrbitFormat format = FORMATS.stream()
                // A table can look like TU Graz's layout; the user's word then settles it.
                .filter(candidate -> !(candidate instanceof TuGrazFormat
                        && options.timeFormat().isPresent()))
                .filter(candidate -> candidate.recognises(head))
                .findFirst()
                .orElseGet(() -> tableOrError(file, head));
        EpochSink sink = new EpochSink(file, consumer);
        OrbitHeader header = format.read(file, options, sink);
        if (options.frame().orElse(header.frame()) != header.frame()
                || options.timeSystem().orElse(header.timeSystem()) != header.timeSystem()) {
            throw new InputException(
                    file,
                    "is in " + header.frame() + " and " + header.timeSystem() + " by its format (" + header.format()
                            + "), which contradicts --frame or --time-scale");
        }
        return sink.summary(header);
    }

    private static OrbitFormat tableOrError(Path file, List<String> head) {
        String kind;
        Optional<Instrument> instrument = Instrument.of(file);
        if (head.get(0).startsWith("OBLATE-NEQ") || head.get(0).startsWith("%=SNX")) {
            kind = "holds normal equations or a solution, not an orbit";
        } else if (instrument.isPresent()) {
            kind = "holds " + instrument.get().keyword() + " data, not an orbit";
        } else if (IcgemReader.recognises(file)) {
            kind = "is an ICGEM gravity field, not an orbit";
        } else if (new TableFormat().recognises(head) && !head.get(0).startsWith("PRODUCER AGENCY")) {
            return new TableFormat();
        } else {
            kind = "is not an orbit file of a known format";
        }
        throw new InputException(
                file, kind + "; expected SP3, TU Graz, GROOPS, GRACE Level-1B, Bernese KIN, GEORB or a plain table");
    }
}
