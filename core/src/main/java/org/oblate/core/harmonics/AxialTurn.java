package org.oblate.core.harmonics;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a field is turned about the Earth's axis against another. An orbit in the celestial frame whose clock is read
 * in the wrong time scale gives such a field.
 *
 * @param seconds of the Earth's rotation, eastwards
 * @param sigma from the scatter of what the turn leaves unexplained
 */
public record AxialTurn(double seconds, double sigma) {
    private static final double RADIANS_A_SECOND = 7.292115e-5;

    /** Time scales differ by 13 s or more since satellites carry GPS. */
    private static final double LEAST_SECONDS = 5;

    private static final int LEAST_COEFFICIENTS = 30;

    /** A coefficient's change, and its rate by the angle, both over the size of other changes. */
    private record Term(double change, double slope) {}

    /** From coefficients that the field has sigmas for. Empty if they are too few to tell a turn from a change. */
    public static Optional<AxialTurn> of(GravityField field, GravityField background) {
        GravityField change = field.minus(background);
        List<Term> terms = IntStream.range(
                        Coefficient.C20.index(),
                        Coefficient.countTo(Math.min(field.maxDegree(), background.maxDegree())))
                .mapToObj(Coefficient::at)
                .filter(own -> own.order() > 0 && field.sigma(own) > 0)
                .collect(Collectors.groupingBy(Coefficient::degree, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(degree -> termsOf(degree, change, background))
                .filter(term -> term.slope != 0)
                .toList();
        if (terms.size() < LEAST_COEFFICIENTS) {
            return Optional.empty();
        }
        double normal =
                terms.stream().mapToDouble(term -> term.slope * term.slope).sum();
        double angle =
                terms.stream().mapToDouble(term -> term.slope * term.change).sum() / normal;
        double scatter = terms.stream()
                        .mapToDouble(term -> Math.pow(term.change - angle * term.slope, 2))
                        .sum()
                / (terms.size() - 1);
        return Optional.of(new AxialTurn(angle / RADIANS_A_SECOND, Math.sqrt(scatter / normal) / RADIANS_A_SECOND));
    }

    /** The real change of a field can be far above its sigmas, so each degree's own size counts as noise too. */
    private static Stream<Term> termsOf(List<Coefficient> degree, GravityField change, GravityField background) {
        double variance = degree.stream()
                .mapToDouble(own -> Math.pow(change.value(own), 2))
                .average()
                .orElse(0);
        return degree.stream().map(own -> {
            double size = Math.sqrt(variance + Math.pow(change.sigma(own), 2));
            double other = background.value(new Coefficient(own.degree(), own.order(), !own.sine()));
            return new Term(change.value(own) / size, (own.sine() ? 1 : -1) * own.order() * other / size);
        });
    }

    /** Whether the turn is too large and too clear to be noise or a change of mass. */
    public boolean showsWrongTime() {
        return Math.abs(seconds) > Math.max(LEAST_SECONDS, 6 * sigma);
    }
}
