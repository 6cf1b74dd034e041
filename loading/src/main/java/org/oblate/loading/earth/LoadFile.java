package org.oblate.loading.earth;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;
import org.oblate.core.time.Interval;

/**
 * Load coefficients in ETideLoad's layout: GM/1e14, radius, the degree-0 term in cm and the residual in percent, then
 * n, m, C and S from degree 1. Oblate's own files go on in the first line with a version, medium, density and time.
 */
public final class LoadFile {
    private static final String VERSION = "oblate-load-1";
    private static final int MAX_DEGREE = 2700;

    private LoadFile() {}

    public static boolean recognises(Path file) {
        return TextInput.head(file, 1).get(0).matches("\\s*3\\.98\\d*\\s+63\\d{5}(\\.\\d*)?\\s+\\S+\\s+\\S+.*");
    }

    public static void write(Path file, Load load, double waterDensity) {
        GravityField heights = load.heights();
        AtomicFile.writeText(file, out -> {
            out.write(String.format(
                    Locale.ROOT,
                    "%.10f %.2f %.9e %.3f %s %s %s %s\n",
                    heights.conventions().gm() / 1e14,
                    heights.conventions().radius(),
                    100 * load.meanHeight(),
                    100 * load.residualShare(),
                    VERSION,
                    load.medium().name().toLowerCase(Locale.ROOT),
                    waterDensity,
                    load.time().equals(Interval.UNDATED)
                            ? ""
                            : load.time().start() + " " + load.time().end()));
            for (int n = 1; n <= heights.maxDegree(); n++) {
                for (int m = 0; m <= n; m++) {
                    out.write(n + " " + m + " " + heights.value(Coefficient.c(n, m)) + " "
                            + (m == 0 ? 0 : heights.value(Coefficient.s(n, m))) + "\n");
                }
            }
        });
    }

    /** Whether Oblate wrote the file, so that its load lies on a sphere. */
    public static boolean isOwn(Path file) {
        try (TextInput in = TextInput.open(file)) {
            return isOwn(header(in));
        }
    }

    /** From the first line, or else from the file's name, which may have ETideLoad's yyyyMMddHH. */
    public static Interval time(Path file) {
        try (TextInput in = TextInput.open(file)) {
            return time(file, header(in));
        }
    }

    private static Interval time(Path file, Line header) {
        if (!isOwn(header) || header.words().size() < 9) {
            return Interval.inName(file.resolveSibling(String.valueOf(file.getFileName())
                            .replaceAll(
                                    "(?<!\\d)((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)([0-2]\\d)(?!\\d)", "$1-$2-$3T$4")))
                    .orElse(Interval.UNDATED);
        }
        try {
            return new Interval(
                    LocalDateTime.parse(header.words().get(7)),
                    LocalDateTime.parse(header.words().get(8)));
        } catch (DateTimeParseException e) {
            throw header.error("the span is not two times like 2019-01-01T00:00");
        }
    }

    private static boolean isOwn(Line header) {
        return header.words().size() > 6 && header.words().get(4).startsWith("oblate-load-");
    }

    private static Line header(TextInput in) {
        if (!recognises(in.file())) {
            throw new InputException(
                    in.file(),
                    "is not a file of load coefficients; expected one from the loads folder of 'oblate load analyse', or ETideLoad's");
        }
        Line header = Objects.requireNonNull(in.next());
        if (isOwn(header) && !header.words().get(4).equals(VERSION)) {
            throw header.error("the format " + header.words().get(4) + " needs a newer Oblate");
        }
        return header;
    }

    /**
     * Reads a load.
     *
     * @param waterDensity heights are converted to it if the file states its own, and otherwise taken to be in it
     * @param medium for a file that does not state it
     */
    public static Load read(Path file, double waterDensity, Load.Medium medium) {
        try (TextInput in = TextInput.open(file)) {
            Line header = header(in);
            Conventions conventions =
                    new Conventions(header.real(0, "GM") * 1e14, header.real(1, "the radius"), TideSystem.UNKNOWN);
            double[] values = readCoefficients(in);
            values[0] = header.real(2, "the degree-0 term") / 100 / conventions.radius();
            Rows.scale(values, isOwn(header) ? header.real(6, "the density") / waterDensity : 1);
            Load.Medium stated = isOwn(header)
                    ? (header.words().get(5).equals("air") ? Load.Medium.AIR : Load.Medium.WATER)
                    : medium;
            return new Load(
                    time(file, header),
                    stated,
                    new GravityField(conventions, values),
                    header.real(3, "the residual") / 100);
        }
    }

    private static double[] readCoefficients(TextInput in) {
        double[] values = new double[Coefficient.countTo(64)];
        int degree = 0;
        long count = 0;
        Line previous = null;
        for (Line line = in.next(); line != null; previous = line, line = in.next(), count++) {
            int n = line.integer(0, "the degree");
            int m = line.integer(1, "the order");
            if (n < 1 || n > MAX_DEGREE || m < 0 || m > n) {
                throw line.error(
                        "degree " + n + " and order " + m + " are not a coefficient of degree 1 to " + MAX_DEGREE);
            }
            values =
                    values.length < Coefficient.countTo(n) ? Arrays.copyOf(values, Coefficient.countTo(2 * n)) : values;
            degree = Math.max(degree, n);
            values[Coefficient.c(n, m).index()] = line.real(2, "C");
            if (m > 0) {
                values[Coefficient.s(n, m).index()] = line.real(3, "S");
            }
            if (previous != null) {
                line.requireAsCompleteAs(previous);
            }
        }
        if (count == 0 || count != degree * (degree + 3L) / 2) {
            throw new InputException(
                    in.file(),
                    "holds " + count + " coefficients, which is not all to degree " + degree + "; it may be cut off");
        }
        return Arrays.copyOf(values, Coefficient.countTo(degree));
    }
}
