package org.oblate.estimation.series;

import java.util.List;
import java.util.Optional;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;

/**
 * What a series is of, by its column name. {@code c20}, {@code s21}, {@code j2} and {@code x_mm} and their like are
 * multiples of a 4π-normalised coefficient, and convert to its other multiples. Any other name converts to nothing.
 */
public record SeriesQuantity(String name) {
    public static final SeriesQuantity C20 = new SeriesQuantity("c20");

    /** X, Y and Z. */
    public static final List<SeriesQuantity> GEOCENTER =
            List.of(new SeriesQuantity("x_mm"), new SeriesQuantity("y_mm"), new SeriesQuantity("z_mm"));

    private static final List<Coefficient> DEGREE_ONE =
            List.of(Coefficient.c(1, 1), Coefficient.s(1, 1), Coefficient.c(1, 0));

    public static SeriesQuantity of(Coefficient coefficient) {
        return new SeriesQuantity((coefficient.sine() ? "s" : "c") + coefficient.degree() + coefficient.order());
    }

    public boolean isGeocenter() {
        return GEOCENTER.contains(this);
    }

    public Optional<Coefficient> coefficient() {
        if (isGeocenter()) {
            return Optional.of(DEGREE_ONE.get(GEOCENTER.indexOf(this)));
        }
        if (name.matches("j[2-9]")) {
            return Optional.of(Coefficient.c(name.charAt(1) - '0', 0));
        }
        return name.matches("c[1-9]\\d|s[1-9][1-9]") && name.charAt(2) <= name.charAt(1)
                ? Optional.of(new Coefficient(name.charAt(1) - '0', name.charAt(2) - '0', name.startsWith("s")))
                : Optional.empty();
    }

    /** The form shown unless another is asked for: millimetres for degree 1, and otherwise the coefficient. */
    public SeriesQuantity usualForm() {
        return coefficient()
                .map(c -> c.degree() == 1 ? GEOCENTER.get(DEGREE_ONE.indexOf(c)) : of(c))
                .orElse(this);
    }

    public boolean convertsTo(SeriesQuantity other) {
        return usualForm().equals(other.usualForm());
    }

    /** This quantity's value where its coefficient is 1. */
    double perCoefficient() {
        if (isGeocenter()) {
            return 1000 * Conventions.STANDARD.geocenterFactor();
        }
        return coefficient()
                .filter(unused -> name.startsWith("j"))
                .map(c -> -Math.sqrt(2 * c.degree() + 1))
                .orElse(1.0);
    }

    @Override
    public String toString() {
        return name;
    }
}
