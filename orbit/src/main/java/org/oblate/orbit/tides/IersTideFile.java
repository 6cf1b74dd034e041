package org.oblate.orbit.tides;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** Reads the layout of the IERS Conventions: a header with the unit, then Doodson number, name, n, m, C+, S+, C−, S−. */
final class IersTideFile {
    private static final Pattern UNIT =
            Pattern.compile("(?i)unit\\s*[=:]\\s*(?:10\\s*(?:\\^|\\*\\*)\\s*\\(?|1(?:\\.0*)?[ed])(-\\d{1,2})(?!\\d)");
    private static final int COLUMNS = 8;
    private static final int MAX_DEGREE = 2000;

    private final int degree;
    private final Map<Doodson, Wave> waves = new LinkedHashMap<>();
    private final Map<Doodson, BitSet> seen = new HashMap<>();
    private final Map<String, Optional<Doodson>> numbers = new HashMap<>();
    private double unit = Double.NaN;

    private IersTideFile(int degree) {
        this.degree = degree;
    }

    static List<Wave> read(Path file, int degree) {
        IersTideFile reader = new IersTideFile(degree);
        try (TextInput in = TextInput.open(file)) {
            Line previous = null;
            for (Line line = in.next(); line != null; line = in.next()) {
                if (reader.accept(line)) {
                    line.requireAsCompleteAs(previous == null ? line : previous);
                    previous = line;
                }
            }
        }
        if (reader.waves.isEmpty()) {
            throw new InputException(
                    file,
                    "is not a tide model: expected lines of Doodson number, name, n, m, C+, S+, C- and S-, or TU Graz's ..._001fileList.txt");
        }
        return List.copyOf(reader.waves.values());
    }

    /** Returns whether the line is a record. */
    private boolean accept(Line line) {
        String first = line.word(0, "the Doodson number");
        Optional<Doodson> frequency = numbers.computeIfAbsent(first, Doodson::parse);
        if (frequency.isPresent()) {
            record(line, frequency.get());
        } else if (waves.isEmpty()) {
            Matcher match = UNIT.matcher(line.text());
            unit = match.find() ? Double.parseDouble("1e" + match.group(1)) : unit;
        } else if (!first.startsWith("#")) {
            throw line.error("expected a Doodson number such as 255.555 at the start of the line");
        }
        return frequency.isPresent();
    }

    private void record(Line line, Doodson frequency) {
        if (line.words().size() > COLUMNS) {
            throw line.error("expected " + COLUMNS + " columns of Stokes coefficients, found "
                    + line.words().size() + "; a file of water heights will not do");
        }
        if (Double.isNaN(unit)) {
            throw line.error("no header line before this record states the unit, as in '(unit = 10^-11)'");
        }
        int n = line.integer(2, "the degree");
        int m = line.integer(3, "the order");
        if (m < 0 || m > n || n > MAX_DEGREE) {
            throw line.error("there is no coefficient of degree " + n + " and order " + m);
        }
        int index = Coefficient.c(n, m).index();
        BitSet given = seen.computeIfAbsent(frequency, unused -> new BitSet());
        if (given.get(index)) {
            throw line.error("degree " + n + " and order " + m + " of wave " + frequency + " appear a second time");
        }
        given.set(index);
        double cPlus = unit * line.real(4, "C+");
        double sPlus = unit * line.real(5, "S+");
        double cMinus = unit * line.real(6, "C-");
        double sMinus = unit * line.real(7, "S-");
        Wave wave = waves.computeIfAbsent(frequency, unused -> new Wave(frequency, degree));
        if (n >= 2 && n <= degree) {
            // IERS 2010, equation 6.15.
            wave.cosine[index] = cPlus + cMinus;
            wave.sine[index] = sPlus + sMinus;
            if (m > 0) {
                wave.cosine[index + 1] = sPlus - sMinus;
                wave.sine[index + 1] = cMinus - cPlus;
            }
        }
    }
}
