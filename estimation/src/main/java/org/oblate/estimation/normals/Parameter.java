package org.oblate.estimation.normals;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;

/** An unknown, matched across normal equations by its name. Stokes coefficients are named like {@code C_2_0}. */
public record Parameter(String name) {
    private static final Pattern COEFFICIENT = Pattern.compile("([CS])_(0|[1-9]\\d{0,3})_(0|[1-9]\\d{0,3})");

    public static Parameter of(Coefficient coefficient) {
        return new Parameter((coefficient.sine() ? "S_" : "C_") + coefficient.degree() + "_" + coefficient.order());
    }

    /** All coefficients of a range of degrees, in the order of {@link Coefficient}. */
    public static List<Parameter> coefficients(int minDegree, int maxDegree) {
        return IntStream.range(minDegree * minDegree, Coefficient.countTo(maxDegree))
                .mapToObj(index -> of(Coefficient.at(index)))
                .toList();
    }

    /** The Stokes coefficient that this parameter is, if it is one. */
    public Optional<Coefficient> coefficient() {
        Matcher match = COEFFICIENT.matcher(name);
        if (!match.matches()) {
            return Optional.empty();
        }
        int degree = Integer.parseInt(match.group(2));
        int order = Integer.parseInt(match.group(3));
        boolean sine = match.group(1).equals("S");
        return order > degree || (sine && order == 0)
                ? Optional.empty()
                : Optional.of(new Coefficient(degree, order, sine));
    }

    @Override
    public String toString() {
        return name;
    }
}
