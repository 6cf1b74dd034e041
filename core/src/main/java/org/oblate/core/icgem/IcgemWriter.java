package org.oblate.core.icgem;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.text.AtomicFile;

/** Writes a static field in the ICGEM 1.0 format, with enough digits to read back every bit. */
public final class IcgemWriter {
    private IcgemWriter() {}

    /** Writes the field, with the notes as free text before the header. */
    public static void write(Path file, String modelName, GravityField field, List<String> notes) {
        AtomicFile.writeText(file, out -> {
            for (String note : notes) {
                // The prefix keeps other programs from taking a note's first word for a keyword.
                out.write("CMMNT " + note.replaceAll("\\R", " ") + "\n");
            }
            writeHeader(out, modelName, field);
            for (int n = 0; n <= field.maxDegree(); n++) {
                for (int m = 0; m <= n; m++) {
                    Coefficient c = Coefficient.c(n, m);
                    double s = m == 0 ? 0 : field.value(Coefficient.s(n, m));
                    double sSigma = m == 0 ? 0 : field.sigma(Coefficient.s(n, m));
                    out.write(String.format(
                            Locale.ROOT,
                            "gfc %4d %4d %24.16e %24.16e %15.8e %15.8e\n",
                            n,
                            m,
                            field.value(c),
                            s,
                            field.sigma(c),
                            sSigma));
                }
            }
        });
    }

    private static void writeHeader(Writer out, String modelName, GravityField field) throws IOException {
        Conventions conventions = field.conventions();
        out.write(String.format(
                Locale.ROOT,
                """
                begin_of_head
                product_type           gravity_field
                modelname              %s
                earth_gravity_constant %.15e
                radius                 %.15e
                max_degree             %d
                norm                   fully_normalized
                tide_system            %s
                errors                 formal
                key    L    M            C                        S                sigma_C         sigma_S
                end_of_head
                """,
                modelName.replaceAll("\\s+", "_"),
                conventions.gm(),
                conventions.radius(),
                field.maxDegree(),
                conventions.tideSystem().keyword()));
    }
}
