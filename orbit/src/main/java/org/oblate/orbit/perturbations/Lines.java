package org.oblate.orbit.perturbations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Real amplitudes of all components at the arguments kω + (k + q)M + m(Ω − θ) of one order m. */
final class Lines {
    static final List<Perturbed> COMPONENTS = List.of(Perturbed.values());

    final int maxK;
    final int maxQ;
    private final Map<Perturbed, double[]> values = new EnumMap<>(Perturbed.class);

    Lines(int maxK, int maxQ) {
        this.maxK = maxK;
        this.maxQ = maxQ;
        COMPONENTS.forEach(component -> values.put(component, new double[(2 * maxK + 1) * (2 * maxQ + 1)]));
    }

    /** The amplitudes themselves, by {@link #index}. */
    double[] of(Perturbed component) {
        return Objects.requireNonNull(values.get(component));
    }

    int index(int k, int q) {
        return (k + maxK) * (2 * maxQ + 1) + q + maxQ;
    }

    /** Adds a multiple of lines that reach no further than these. */
    void add(double factor, Lines other) {
        for (Perturbed component : COMPONENTS) {
            double[] to = of(component);
            double[] from = other.of(component);
            for (int k = -other.maxK; k <= other.maxK; k++) {
                for (int q = -other.maxQ; q <= other.maxQ; q++) {
                    to[index(k, q)] += factor * from[other.index(k, q)];
                }
            }
        }
    }
}
