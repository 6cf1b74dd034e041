package org.oblate.estimation.combining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;

/** Takes parameters out of normal equations, by holding them or by leaving them free. */
public final class Elimination {
    private Elimination() {}

    private static int[] indices(NormalEquations equations, Predicate<Parameter> chosen) {
        return IntStream.range(0, equations.parameters().size())
                .filter(i -> chosen.test(equations.parameters().get(i)))
                .toArray();
    }

    /** Holds parameters at the given values. Those that the equations do not have are ignored. */
    public static NormalEquations fix(NormalEquations equations, Map<Parameter, Double> values) {
        int[] kept = indices(equations, parameter -> !values.containsKey(parameter));
        if (kept.length == equations.parameters().size()) {
            return equations;
        }
        double[] apriori = equations.apriori();
        double[] shift = new double[apriori.length];
        Arrays.setAll(shift, i -> values.getOrDefault(equations.parameters().get(i), apriori[i]) - apriori[i]);
        return remaining(equations, kept, equations.system().shiftedBy(shift).select(kept), values);
    }

    /**
     * Solves for the chosen parameters implicitly: the others get the values and sigmas of the whole system. The
     * eliminated ones are recorded at their a priori values.
     */
    public static NormalEquations eliminate(NormalEquations equations, Predicate<Parameter> chosen, Kernels kernels) {
        int[] gone = indices(equations, chosen);
        if (gone.length == 0) {
            return equations;
        }
        int[] kept = indices(equations, chosen.negate());
        NormalSystem system = equations.system();
        NormalSystem inner = system.select(gone);
        Cholesky factor;
        try {
            factor = inner.factor(kernels);
        } catch (NotPositiveDefiniteException e) {
            throw new InputException(
                    "cannot eliminate " + equations.parameters().get(gone[e.row()]) + ": the data of "
                            + equations.provenance().span() + " do not determine it",
                    e);
        }
        double[] explained = factor.solveLower(inner.rightSide());
        NormalSystem outer = system.select(kept);

        double[][] links = new double[kept.length][];
        double[] coupling = new double[gone.length * kept.length];
        for (int j = 0; j < kept.length; j++) {
            int column = kept[j];
            double[] link = factor.solveLower(Arrays.stream(gone)
                    .mapToDouble(row -> system.element(row, column))
                    .toArray());

            links[j] = link;
            for (int i = 0; i < link.length; i++) {
                coupling[i * kept.length + j] = link[i];
            }
        }
        SymmetricMatrix matrix = kernels.innerProduct(coupling, kept.length);
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.set(i, j, outer.element(i, j) - matrix.get(i, j));
            }
        }
        UnaryOperator<double[]> reduce = side -> {
            double[] own = factor.solveLower(
                    Arrays.stream(gone).mapToDouble(i -> side[i]).toArray());
            return IntStream.range(0, kept.length)
                    .mapToDouble(j -> side[kept[j]] - Rows.dot(links[j], own))
                    .toArray();
        };
        return remaining(
                equations,
                kept,
                new NormalSystem(
                        matrix,
                        reduce.apply(system.rightSide()),
                        system.squareSum() - Rows.dot(explained, explained),
                        system.observations(),
                        system.eliminated() + gone.length,
                        system.lastingErrors().map(reduce)),
                Map.of());
    }

    private static NormalEquations remaining(
            NormalEquations equations, int[] kept, NormalSystem system, Map<Parameter, Double> values) {
        List<Parameter> all = equations.parameters();
        double[] apriori = equations.apriori();
        Map<Parameter, Double> held = new LinkedHashMap<>(equations.provenance().held());
        for (int i = 0; i < apriori.length; i++) {
            if (Arrays.binarySearch(kept, i) < 0 && all.get(i).coefficient().isPresent()) {
                held.put(all.get(i), values.getOrDefault(all.get(i), apriori[i]));
            }
        }
        return new NormalEquations(
                Arrays.stream(kept).mapToObj(all::get).toList(),
                Arrays.stream(kept).mapToDouble(i -> apriori[i]).toArray(),
                system,
                equations.provenance().withHeld(held));
    }
}
