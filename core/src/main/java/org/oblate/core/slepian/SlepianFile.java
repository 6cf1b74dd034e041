package org.oblate.core.slepian;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** A field's coefficients in a Slepian basis, as a table under one line that names the basis and the conventions. */
public final class SlepianFile {
    private static final String MARK = "# oblate-slepian-1";

    private SlepianFile() {}

    public static boolean recognises(Path file) {
        return TextInput.head(file, 1).get(0).startsWith("# oblate-slepian-");
    }

    /** The field is cut or padded to the basis's degree. */
    public static void write(Path file, SlepianBasis basis, GravityField field) {
        double[] values = basis.fromHarmonics(field.values());
        Conventions conventions = field.conventions();
        AtomicFile.writeText(file, out -> {
            out.write(MARK + " region=" + basis.region().shape().name().toLowerCase(Locale.ROOT) + " gap="
                    + basis.region().gap() + " degree=" + basis.degree() + " gm=" + conventions.gm() + " radius="
                    + conventions.radius() + " tide_system="
                    + conventions.tideSystem().keyword() + "\norder,rank,eigenvalue,c,s\n");
            for (int m = 0; m <= basis.degree(); m++) {
                for (int n = m; n <= basis.degree(); n++) {
                    out.write(m + "," + (n - m + 1) + "," + basis.eigenvalues(m).get(n - m) + ","
                            + values[Coefficient.c(n, m).index()] + ","
                            + (m == 0 ? 0 : values[Coefficient.s(n, m).index()]) + "\n");
                }
            }
        });
    }

    /** The field in harmonics. Every row must be there; set those to drop to zero. */
    public static GravityField read(Path file) {
        Line first;
        try (TextInput in = TextInput.open(file)) {
            first = Objects.requireNonNull(in.next());
        }
        if (!first.text().startsWith(MARK + " ")) {
            throw first.error("expected '" + MARK + "'; the file is of another kind, or from a later release");
        }
        SlepianBasis basis = basis(first);
        double[] values = new double[Coefficient.countTo(basis.degree())];
        Arrays.fill(values, Double.NaN);
        TableReader.read(file, List.of("rank"), row -> {
            int m = row.line().parseInteger(row.text("order"), "the order");
            int n = m + row.line().parseInteger(row.text("rank"), "the rank") - 1;
            if (m < 0
                    || n < m
                    || n > basis.degree()
                    || !Double.isNaN(values[Coefficient.c(n, m).index()])) {
                throw row.line().error("the basis has no such function, or the file gives it twice");
            }
            values[Coefficient.c(n, m).index()] = row.number("c");
            if (m > 0) {
                values[Coefficient.s(n, m).index()] = row.number("s");
            }
        });
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new InputException(file, "lacks some functions of its basis; it may be cut off");
        }
        double gm = first.parseReal(stated(first, "gm"), "gm");
        double radius = first.parseReal(stated(first, "radius"), "the radius");
        if (gm <= 0 || radius <= 0) {
            throw first.error("gm and radius must be positive");
        }
        return new GravityField(
                new Conventions(
                        gm,
                        radius,
                        TideSystem.parse(stated(first, "tide_system"))
                                .orElseThrow(() -> first.error("the tide system is not known"))),
                basis.toHarmonics(values));
    }

    private static SlepianBasis basis(Line first) {
        Region.Shape shape = Arrays.stream(Region.Shape.values())
                .filter(each -> each.name().equalsIgnoreCase(stated(first, "region")))
                .findFirst()
                .orElseThrow(() -> first.error("the region is not known"));
        double gap = first.parseReal(stated(first, "gap"), "the gap");
        int degree = first.parseInteger(stated(first, "degree"), "the degree");
        try {
            return new SlepianBasis(new Region(shape, gap), degree);
        } catch (InputException e) {
            throw first.error(String.valueOf(e.getMessage()));
        }
    }

    private static String stated(Line line, String key) {
        return line.words().stream()
                .filter(word -> word.startsWith(key + "="))
                .map(word -> word.substring(key.length() + 1).replaceAll("[,;]+$", ""))
                .findFirst()
                .orElseThrow(() -> line.error("the line lacks " + key + "="));
    }
}
