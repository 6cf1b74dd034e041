package org.oblate.core.icgem;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** The keywords before {@code end_of_head}. Free text may precede them, so the last mention of a keyword counts. */
final class IcgemHeader {
    private static final int MAX_DEGREE = 10_800;

    private final Path file;
    private final Map<String, Line> keywords = new HashMap<>();

    private IcgemHeader(Path file) {
        this.file = file;
    }

    static IcgemHeader read(TextInput in) {
        IcgemHeader header = new IcgemHeader(in.file());
        for (Line line = in.next(); line != null; line = in.next()) {
            String key = keyOf(line);
            if (key.startsWith("end_of_head")) {
                return header;
            }
            if (key.startsWith("begin_of_head")) {
                header.keywords.clear();
            } else if (line.words().size() > 1 && header.keywords.size() < 10_000) {
                header.keywords.put(key.endsWith("gravity_constant") ? "earth_gravity_constant" : key, line);
            }
        }
        throw new InputException(in.file(), "has no end_of_head line: it is not an ICGEM gravity field, or is cut off");
    }

    static String keyOf(Line line) {
        return line.words().isEmpty() ? "" : line.words().get(0).toLowerCase(Locale.ROOT);
    }

    private Line required(String key) {
        Line line = keywords.get(key);
        if (line == null) {
            throw new InputException(file, "the ICGEM header lacks " + key);
        }
        return line;
    }

    private String text(String key, String fallback) {
        Line line = keywords.get(key);
        return line == null ? fallback : line.words().get(1);
    }

    String name() {
        return text("modelname", text("product_name", String.valueOf(file.getFileName())));
    }

    int maxDegree() {
        Line line = required("max_degree");
        int degree = line.integer(1, "max_degree");
        if (degree < 0 || degree > MAX_DEGREE) {
            throw line.error("max_degree is " + degree + "; expected 0 to " + MAX_DEGREE);
        }
        return degree;
    }

    boolean isVersion2() {
        return text("format", "").equalsIgnoreCase("icgem2.0");
    }

    /** With {@code calibrated_and_formal}, two pairs follow the coefficients. */
    int sigmaColumns() {
        return switch (text("errors", "formal").toLowerCase(Locale.ROOT)) {
            case "no" -> 0;
            case "calibrated_and_formal" -> 4;
            default -> 2;
        };
    }

    /** The format defines a missing {@code norm} as fully normalised. */
    boolean isUnnormalised() {
        String norm = text("norm", "fully_normalized").toLowerCase(Locale.ROOT);
        if (!norm.startsWith("fully") && !norm.startsWith("unnormali")) {
            throw required("norm").error("norm is '" + norm + "'; expected fully_normalized or unnormalized");
        }
        return norm.startsWith("unnormali");
    }

    Conventions conventions(TideSystem declared) {
        String product = text("product_type", "gravity_field");
        if (!product.equalsIgnoreCase("gravity_field")) {
            throw required("product_type").error("product_type is " + product + ", not gravity_field");
        }
        return new Conventions(
                nearEarth("earth_gravity_constant", Conventions.STANDARD.gm(), "m^3/s^2"),
                nearEarth("radius", Conventions.STANDARD.radius(), "m"),
                tideSystem(declared));
    }

    private double nearEarth(String key, double expected, String unit) {
        Line line = required(key);
        double value = line.real(1, key);
        if (Math.abs(value / expected - 1) > 0.01) {
            throw line.error(key + " is " + value + "; the Earth's is near " + expected + " " + unit);
        }
        return value;
    }

    private TideSystem tideSystem(TideSystem declared) {
        Line line = keywords.get("tide_system");
        if (line == null) {
            return declared;
        }
        List<String> words = line.words();
        TideSystem stated = TideSystem.parse(words.get(1))
                .or(() -> TideSystem.parse(String.join(" ", words.subList(1, Math.min(3, words.size())))))
                .orElseThrow(() -> line.error(
                        "tide_system is '" + words.get(1) + "'; expected zero_tide, tide_free, mean_tide or unknown"));
        if (stated != TideSystem.UNKNOWN && declared != TideSystem.UNKNOWN && stated != declared) {
            throw line.error("the file says " + stated.keyword() + ", but " + declared.keyword() + " was given");
        }
        return stated == TideSystem.UNKNOWN ? declared : stated;
    }
}
