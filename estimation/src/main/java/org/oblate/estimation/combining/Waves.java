package org.oblate.estimation.combining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.estimation.normals.Parameter;

/** Groups coefficients by their wave in longitude: an order's cosines, or its sines. Zonal symmetry keeps those apart. */
public final class Waves {
    private Waves() {}

    /** The places of each wave's coefficients among the parameters. Other parameters are in none. */
    public static List<int[]> of(List<Parameter> parameters) {
        Map<Integer, IntStream.Builder> places = new TreeMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            int place = i;
            parameters
                    .get(i)
                    .coefficient()
                    .ifPresent(c -> places.computeIfAbsent(
                                    c.index() - c.degree() * c.degree(), unused -> IntStream.builder())
                            .add(place));
        }
        return places.values().stream()
                .map(builder -> builder.build().toArray())
                .toList();
    }

    static List<Coefficient> coefficients(List<Parameter> parameters, int[] wave) {
        return Arrays.stream(wave)
                .mapToObj(i -> parameters.get(i).coefficient().orElseThrow())
                .toList();
    }

    static int maxDegree(List<Parameter> parameters) {
        return parameters.stream()
                .flatMap(parameter -> parameter.coefficient().stream())
                .mapToInt(Coefficient::degree)
                .max()
                .orElse(1);
    }
}
