package org.oblate.estimation.combining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.slepian.Region;
import org.oblate.core.slepian.RegionQuadrature;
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
 * @param gap the radius of the caps in degrees, for {@link Rule#POLAR_CAP} alone
 */
public record Constraint(Rule rule, int fromDegree, Target target, OptionalDouble weight, double gap) {
    /** What is observed, and with which sigma at weight 1. */
    public enum Rule {
        /** 1e-5/n². */
        KAULA,
        /** 1e-9 for all degrees. */
        TIKHONOV,
        /** The geoid within the polar caps, to 1 m RMS. The rest of the Earth stays free. */
        POLAR_CAP;

        double sigma(int degree) {
            return this == KAULA ? Coefficient.kaulaSize(degree) : 1e-9;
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
        InputException.require(
                rule != Rule.POLAR_CAP || (gap > 0 && gap < 90),
                "the polar gap's radius must be between 0 and 90 degrees, not " + gap);
    }

    /** For the rules that have no gap. */
    public Constraint(Rule rule, int fromDegree, Target target, OptionalDouble weight) {
        this(rule, fromDegree, target, weight, 0);
    }

    /** The normal matrix of the pseudo-observations at weight 1. */
    @FunctionalInterface
    public interface Weights {
        /** Its rows and columns for any of a solution's parameters; zero for those that are not pulled. */
        SymmetricMatrix among(List<Parameter> chosen);
    }

    /** For a solution with these parameters. */
    public Weights weights(List<Parameter> parameters, Conventions conventions) {
        int degree = Waves.maxDegree(parameters);
        RegionQuadrature caps =
                rule == Rule.POLAR_CAP ? new RegionQuadrature(new Region(Region.Shape.CAPS, gap), degree) : null;
        // The mean square over the caps, times the number of independent values in them.
        double scale = Coefficient.countTo(degree) * conventions.radius() * conventions.radius();
        return chosen -> {
            SymmetricMatrix matrix = new SymmetricMatrix(chosen.size());
            for (int[] wave : Waves.of(chosen)) {
                List<Coefficient> own = Waves.coefficients(chosen, wave);
                int order = own.get(0).order();
                double[][] samples = caps == null ? new double[0][] : caps.samples(order);
                int[] pulled = IntStream.range(0, wave.length)
                        .filter(i -> own.get(i).degree() >= fromDegree)
                        .toArray();
                for (int i : pulled) {
                    if (caps == null) {
                        matrix.set(
                                wave[i], wave[i], Math.pow(rule.sigma(own.get(i).degree()), -2));
                    } else {
                        Arrays.stream(pulled)
                                .filter(j -> j <= i)
                                .forEach(j -> matrix.set(
                                        wave[i],
                                        wave[j],
                                        scale
                                                * Rows.dot(
                                                        samples[own.get(i).degree() - order],
                                                        samples[own.get(j).degree() - order])));
                    }
                }
            }
            return matrix;
        };
    }

    /** How many independent pseudo-observations it makes of these parameters. */
    public long observations(List<Parameter> parameters) {
        long pulled = parameters.stream()
                .flatMap(parameter -> parameter.coefficient().stream())
                .filter(c -> c.degree() >= fromDegree)
                .count();
        return rule == Rule.POLAR_CAP ? (long) Math.ceil(pulled * new Region(Region.Shape.CAPS, gap).area()) : pulled;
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
        SymmetricMatrix matrix =
                weights(parameters, data.provenance().conventions()).among(parameters);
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
                new NormalSystem(matrix, new double[matrix.size()], 0, observations(parameters), 0),
                provenance);
    }

    @Override
    public String toString() {
        return (rule == Rule.KAULA ? "Kaula" : rule == Rule.TIKHONOV ? "Tikhonov" : "polar caps of " + gap + "°")
                + " from degree " + fromDegree + " towards "
                + (target == Target.ZERO ? "zero" : "the background") + ", weight "
                + (weight.isPresent() ? weight.getAsDouble() : "estimated");
    }
}
