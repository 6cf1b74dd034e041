package org.oblate.estimation.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;

/** Explains why normal equations cannot be solved. */
final class Singularity {
    private static final int NAMED = 6;

    private Singularity() {}

    static SingularSystemException tooFewObservations(NormalEquations equations) {
        NormalSystem system = equations.system();
        return new SingularSystemException(
                "too little data: " + (system.observations() - system.eliminated()) + " independent observations for "
                        + system.size() + " parameters; lower the degree or use a longer period");
    }

    /** For a factorisation that stopped at the given row. */
    static SingularSystemException atRow(NormalEquations equations, int row, Kernels kernels) {
        NormalSystem system = equations.system();
        List<Parameter> unobserved = IntStream.range(0, system.size())
                .filter(i -> !(system.element(i, i) > 0))
                .mapToObj(equations.parameters()::get)
                .toList();
        if (!unobserved.isEmpty()) {
            return new SingularSystemException(
                    "the system is singular: no observation depends on " + names(unobserved));
        }
        // The combination of earlier parameters that imitates this one.
        double[] share = new double[row];
        Arrays.setAll(share, i -> system.element(row, i));
        try {
            double[] imitation = system.select(IntStream.range(0, row).toArray())
                    .factor(kernels)
                    .solve(share);
            Arrays.setAll(share, i -> Math.abs(imitation[i]) * Math.sqrt(system.element(i, i)));
        } catch (NotPositiveDefiniteException e) {
            return atRow(equations, e.row(), kernels);
        }
        List<Parameter> involved =
                new ArrayList<>(List.of(equations.parameters().get(row)));
        involved.addAll(largest(equations, share));
        return inseparable(equations, involved);
    }

    /** For a matrix that factored, but whose inverse is rounding error in the parameters with large inflation. */
    static SingularSystemException illConditioned(NormalEquations equations, double[] inflation) {
        return inseparable(equations, largest(equations, inflation));
    }

    private static List<Parameter> largest(NormalEquations equations, double[] size) {
        double top = Arrays.stream(size).max().orElse(0);
        return IntStream.range(0, size.length)
                .filter(i -> size[i] > 0.1 * top)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -size[i]))
                .map(equations.parameters()::get)
                .toList();
    }

    private static SingularSystemException inseparable(NormalEquations equations, List<Parameter> involved) {
        String cause =
                involved.stream().allMatch(parameter -> parameter.coefficient().isPresent())
                        ? "too little data for this degree: the ground track of "
                                + equations.provenance().span().days()
                                + " day(s) is too sparse or leaves a gap. Lower the degree, use a longer period, or add a constraint"
                        : "they change the observations in the same way. Fix or constrain one of them";
        return new SingularSystemException("the system is singular: the data cannot tell apart " + names(involved)
                + ". The likely cause: " + cause);
    }

    private static String names(List<Parameter> parameters) {
        String first = parameters.stream().limit(NAMED).map(Parameter::name).collect(Collectors.joining(", "));
        return parameters.size() <= NAMED ? first : first + " and " + (parameters.size() - NAMED) + " more";
    }
}
