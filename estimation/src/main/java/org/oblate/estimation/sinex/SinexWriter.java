package org.oblate.estimation.sinex;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.solving.Solution;

/** Writes normal equations as SINEX 2.02. */
public final class SinexWriter {
    private SinexWriter() {}

    /** SOLUTION/ESTIMATE gets the solution's total values. The creation time is the data's end, for repeatable files. */
    public static void write(Path file, NormalEquations equations, Solution solution) {
        DaySpan span = equations.provenance().span();
        NormalSystem system = equations.system();
        List<Parameter> parameters = equations.parameters();
        String end = SinexEpochs.format(span.last().plusDays(1).atStartOfDay());
        String middle = SinexEpochs.format(span.middle());
        double[] apriori = equations.apriori();
        double[] rightSide = system.rightSide();
        long unknowns = system.size() + system.eliminated();
        AtomicFile.writeText(file, out -> {
            out.write(format(
                    "%%=SNX 2.02 OBL %s OBL %s %s C %05d 2\n",
                    end, SinexEpochs.format(span.first().atStartOfDay()), end, system.size()));
            block(
                    out,
                    "FILE/REFERENCE",
                    Stream.of(
                            " DESCRIPTION        Normal equations, without constraints", " SOFTWARE           Oblate"));
            block(
                    out,
                    "FILE/COMMENT",
                    Stream.concat(
                                    SinexComments.of(equations.provenance()).stream(),
                                    SinexComments.of(system.lastingErrors()))
                            .map(line -> " " + line));
            block(
                    out,
                    "SOLUTION/STATISTICS",
                    Stream.of(
                            format(" %-30s %22d", "NUMBER OF OBSERVATIONS", system.observations()),
                            format(" %-30s %22d", "NUMBER OF UNKNOWNS", unknowns),
                            format(" %-30s %22d", "NUMBER OF DEGREES OF FREEDOM", system.observations() - unknowns),
                            format(" %-30s %22.15e", "WEIGHTED SQUARE SUM OF O-C", system.squareSum())));
            block(
                    out,
                    "SOLUTION/ESTIMATE",
                    IntStream.range(0, system.size())
                            .mapToObj(i -> new SinexEntry(i, parameters.get(i), solution.value(parameters.get(i)))
                                            .format(middle)
                                    + format(" %11.5e", solution.sigma(parameters.get(i)))));
            block(
                    out,
                    "SOLUTION/APRIORI",
                    IntStream.range(0, system.size())
                            .mapToObj(i ->
                                    new SinexEntry(i, parameters.get(i), apriori[i]).format(middle) + " 0.00000e+00"));
            block(
                    out,
                    "SOLUTION/NORMAL_EQUATION_VECTOR",
                    IntStream.range(0, system.size())
                            .mapToObj(i -> new SinexEntry(i, parameters.get(i), rightSide[i]).format(middle)));
            block(out, "SOLUTION/NORMAL_EQUATION_MATRIX L", SinexBlocks.matrixLines(system.matrix()));
            out.write("%ENDSNX\n");
        });
    }

    static void block(Writer out, String name, Stream<String> lines) throws IOException {
        out.write("+" + name + "\n");
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            out.write(each.next() + "\n");
        }
        out.write("-" + name + "\n");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would put Error Prone on users' class path.
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
