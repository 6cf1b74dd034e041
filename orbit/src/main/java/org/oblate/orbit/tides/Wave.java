package org.oblate.orbit.tides;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.numerics.Rows;

/** One wave of a tide model: the Stokes coefficients that go with the cosine and the sine of its argument. */
final class Wave {
    /** Its own frequency; absent where a producer's admittance matrix does not tell it. */
    final Optional<Doodson> frequency;

    /** The frequencies that have this wave's pattern, each with its weight. */
    final Map<Doodson, Double> lines;

    /** In the order of {@link Coefficient}; degrees 0 and 1 stay zero. */
    final double[] cosine;

    final double[] sine;

    Wave(Optional<Doodson> frequency, Map<Doodson, Double> lines, double[] cosine, double[] sine) {
        this.frequency = frequency;
        this.lines = new LinkedHashMap<>(lines);
        this.cosine = cosine;
        this.sine = sine;
    }

    /** With all coefficients zero. */
    Wave(Doodson frequency, int degree) {
        this(
                Optional.of(frequency),
                Map.of(frequency, 1.0),
                new double[Coefficient.countTo(degree)],
                new double[Coefficient.countTo(degree)]);
    }

    static Optional<Wave> find(List<Wave> waves, Doodson frequency) {
        return waves.stream()
                .filter(wave -> wave.frequency.equals(Optional.of(frequency)))
                .findFirst();
    }

    /** The highest degree that is not zero. */
    int degree() {
        int last = cosine.length - 1;
        while (last > 0 && cosine[last] == 0 && sine[last] == 0) {
            last--;
        }
        return Coefficient.at(last).degree();
    }

    void addTo(double[] coefficients, ToDoubleFunction<Doodson> phase) {
        double cos = 0;
        double sin = 0;
        for (Map.Entry<Doodson, Double> line : lines.entrySet()) {
            double angle = phase.applyAsDouble(line.getKey());
            cos += line.getValue() * Math.cos(angle);
            sin += line.getValue() * Math.sin(angle);
        }
        Rows.add(coefficients, cos, cosine);
        Rows.add(coefficients, sin, sine);
    }
}
