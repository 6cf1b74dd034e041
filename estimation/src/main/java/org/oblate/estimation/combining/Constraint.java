package org.oblate.estimation.combining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.text.InputException;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;

/**
 * Pseudo-observations that pull Stokes coefficients towards a target. Trends and periodic terms are not constrained.
 *
 * @param fromDegree the lowest degree that is pulled
 * @param weight multiplies the rule's inverse variances; empty to estimate it as a variance component
 */
public record Constraint(Rule rule, int fromDegree, Target target, OptionalDouble weight) {
    /** The sigma of a coefficient's pseudo-observation at weight 1. */
    public enum Rule {
        /** 1e-5/n². */
        KAULA,
        /** 1e-9 for all degrees. */
        TIKHONOV;

        double sigma(int degree) {
            return this == KAULA ? 1e-5 / (degree * degree) : 1e-9;
        }
    }

    /** What the coefficients are pulled towards. */
    public enum Target {
        BACKGROUND,
        /** This biases the large coefficients, C̄20 above all. */
        ZERO
    }

    public Constraint {
        InputException.require(fromDegree >= 1, "a constraint must start at degree 1 or above, not " + fromDegree);
    }

    NormalEquations on(NormalEquations data) {
        double[] all = data.apriori();
        List<Parameter> parameters = new ArrayList<>();
        DoubleStream.Builder targets = DoubleStream.builder();
        for (int i = 0; i < all.length; i++) {
            if (data.parameters()
                    .get(i)
                    .coefficient()
                    .filter(c -> c.degree() >= fromDegree)
                    .isPresent()) {
                parameters.add(data.parameters().get(i));
                targets.add(target == Target.ZERO ? 0 : all[i]);
            }
        }
        InputException.require(
                !parameters.isEmpty(),
                "the constraint starts at degree " + fromDegree + ", above all estimated degrees");
        SymmetricMatrix matrix = new SymmetricMatrix(parameters.size());
        for (int i = 0; i < matrix.size(); i++) {
            matrix.set(
                    i,
                    i,
                    Math.pow(
                            rule.sigma(parameters
                                    .get(i)
                                    .coefficient()
                                    .orElseThrow()
                                    .degree()),
                            -2));
        }
        Provenance provenance = new Provenance(
                data.provenance().span(),
                data.provenance().conventions(),
                Map.of(),
                List.of(),
                Map.of("constraint", toString()),
                Map.of(),
                "");
        return new NormalEquations(
                parameters,
                targets.build().toArray(),
                new NormalSystem(matrix, new double[matrix.size()], 0, matrix.size(), 0),
                provenance);
    }

    @Override
    public String toString() {
        return (rule == Rule.KAULA ? "Kaula" : "Tikhonov") + " from degree " + fromDegree + " towards "
                + (target == Target.ZERO ? "zero" : "the background") + ", weight "
                + (weight.isPresent() ? weight.getAsDouble() : "estimated");
    }
}
