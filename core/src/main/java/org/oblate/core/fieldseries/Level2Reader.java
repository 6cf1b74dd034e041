package org.oblate.core.fieldseries;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** GRACE and GRACE-FO Level-2 files (GSM, GAA to GAD), with a YAML header or the older FIRST, EARTH and SHM lines. */
final class Level2Reader {
    private static final int MAX_DEGREE = 2190;

    private final Path file;
    private double gm;
    private double radius;
    private int degree;
    private TideSystem tides = TideSystem.UNKNOWN;
    private String section = "";

    private Level2Reader(Path file) {
        this.file = file;
    }

    static boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> line.startsWith("GRCOF2 "));
    }

    /** Coefficients that the file leaves out, such as JPL's degrees 0 and 1, are zero. */
    static DatedField read(Path file, int degreeLimit) {
        try (TextInput in = TextInput.open(file)) {
            Level2Reader header = new Level2Reader(file);
            Line line = in.next();
            for (; line != null && !line.text().startsWith("GRCOF2 "); line = in.next()) {
                header.accept(line);
            }
            if (line == null || header.gm == 0 || header.radius == 0 || header.degree == 0) {
                throw new InputException(file, "the Level-2 header lacks GM, radius or degree");
            }
            return header.readRecords(in, line, degreeLimit);
        }
    }

    private void accept(Line line) {
        String text = line.text().toLowerCase(Locale.ROOT);
        String key = text.split(":", 2)[0].strip();
        int last = line.words().size() - 1;
        if (text.startsWith("earth ")) {
            gm = CoefficientRecords.positive(line, 1, "GM");
            radius = CoefficientRecords.positive(line, 2, "the radius");
        } else if (text.startsWith("shm ") || (key.equals("degree") && degree == 0)) {
            degree = (int) Math.min(
                    MAX_DEGREE, CoefficientRecords.positive(line, text.startsWith("shm ") ? 1 : last, "the degree"));
        } else if (key.equals("earth_gravity_param") || key.equals("mean_equator_radius")) {
            section = key;
        } else if (key.equals("value")) {
            gm = section.equals("earth_gravity_param") ? CoefficientRecords.positive(line, last, "GM") : gm;
            radius = section.equals("mean_equator_radius")
                    ? CoefficientRecords.positive(line, last, "the radius")
                    : radius;
            section = "";
        }
        if (text.startsWith("shm ") || key.equals("permanent_tide_flag")) {
            tides = text.contains("inclusive")
                    ? TideSystem.ZERO_TIDE
                    : text.contains("exclusive") ? TideSystem.TIDE_FREE : tides;
        }
    }

    private DatedField readRecords(TextInput in, Line first, int degreeLimit) {
        double[] values = new double[Coefficient.countTo(Math.min(degree, degreeLimit))];
        double[] sigmas = new double[values.length];
        boolean reachesTop = false;
        Line last = first;
        for (Line line = first; line != null; line = in.next()) {
            if (line.text().startsWith("GRCOF2 ")) {
                line.word(8, "the end of the span");
                CoefficientRecords.store(line, 1, 3, values);
                CoefficientRecords.store(line, 1, 5, sigmas);
                last = line;
                reachesTop = line.integer(1, "the degree") == degree;
            } else if (!line.text().matches("(GRDOTA|CMMNT|#).*")) {
                throw line.error("expected a GRCOF2 record");
            }
        }
        if (!reachesTop) {
            throw new InputException(file, "is cut off: its last record is short of degree " + degree);
        }
        return new DatedField(
                last.compactEpoch(7),
                last.compactEpoch(8),
                new GravityField(new Conventions(gm, radius, tides), values, sigmas));
    }
}
