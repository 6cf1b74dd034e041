package org.oblate.estimation.solving;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;

/**
 * Estimated parameters. Sigmas and covariances hold the noise, scaled by the variance factor of the fit, and the
 * equations' {@linkplain org.oblate.estimation.normals.LastingErrors lasting errors}.
 */
public final class Solution {
    private final List<Parameter> parameters;
    private final Map<Parameter, Integer> places = new HashMap<>();
    private final Provenance provenance;
    private final long observations;
    private final double[] apriori;
    private final double[] corrections;
    private final SymmetricMatrix cofactors;
    private final Fit fit;

    /** What one sigma of each lasting error does to the parameters. */
    private final Map<String, double[]> effects;

    record Fit(double varianceFactor, double redundancy, List<String> warnings) {}

    Solution(
            NormalEquations equations,
            double[] corrections,
            SymmetricMatrix cofactors,
            Fit fit,
            Map<String, double[]> effects) {
        this.parameters = equations.parameters();
        this.provenance = equations.provenance();
        this.observations = equations.system().observations();
        this.apriori = equations.apriori();
        this.corrections = corrections;
        this.cofactors = cofactors;
        this.fit = fit;
        this.effects = effects;
        parameters.forEach(parameter -> places.put(parameter, places.size()));
    }

    private Solution(Solution whole) {
        this.parameters = whole.parameters;
        this.provenance = whole.provenance;
        this.observations = whole.observations;
        this.apriori = whole.apriori;
        this.corrections = whole.corrections;
        this.cofactors = whole.cofactors;
        this.fit = whole.fit;
        this.effects = Map.of();
        places.putAll(whole.places);
    }

    /** The same values, with sigmas and covariances that leave the lasting errors out. */
    public Solution noiseOnly() {
        return new Solution(this);
    }

    public boolean hasLastingErrors() {
        return !effects.isEmpty();
    }

    /** What one sigma of each lasting error does to a parameter. Solutions share the errors of one name. */
    public Map<String, Double> lastingErrors(Parameter parameter) {
        Map<String, Double> own = new TreeMap<>();
        effects.forEach((cause, effect) -> own.put(cause, effect[place(parameter)]));
        return own;
    }

    /** What makes the sigmas doubtful. */
    public List<String> warnings() {
        return fit.warnings;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public Provenance provenance() {
        return provenance;
    }

    public boolean has(Parameter parameter) {
        return places.containsKey(parameter);
    }

    private int place(Parameter parameter) {
        Integer place = places.get(parameter);
        if (place == null) {
            throw new IllegalArgumentException(parameter + " was not estimated");
        }
        return place;
    }

    /** The a priori value plus the correction. */
    public double value(Parameter parameter) {
        return apriori[place(parameter)] + correction(parameter);
    }

    public double correction(Parameter parameter) {
        return corrections[place(parameter)];
    }

    public double sigma(Parameter parameter) {
        return Math.sqrt(Math.max(0, covariance(parameter, parameter)));
    }

    public double covariance(Parameter first, Parameter second) {
        int i = place(first);
        int j = place(second);
        double sum = fit.varianceFactor * cofactors.get(i, j);
        for (double[] effect : effects.values()) {
            sum += effect[i] * effect[j];
        }
        return sum;
    }

    /** The weighted square sum of residuals over the redundancy: near 1 if the weights were right. */
    public double varianceFactor() {
        return fit.varianceFactor;
    }

    public long observations() {
        return observations;
    }

    public double redundancy() {
        return fit.redundancy;
    }

    /** How many parameters a part of the solved equations determines at weight 1: the trace of its matrix times Q. */
    public double determinedBy(NormalEquations part) {
        int[] place = part.parameters().stream().mapToInt(this::place).toArray();
        double trace = 0;
        for (int i = 0; i < place.length; i++) {
            for (int j = 0; j <= i; j++) {
                trace += (i == j ? 1 : 2) * part.system().element(i, j) * cofactors.get(place[i], place[j]);
            }
        }
        return trace;
    }

    /** How much of one parameter's weight comes from a part of the solved equations, at weight 1: (Q N Q) / Q. */
    public double shareOf(NormalEquations part, Parameter parameter) {
        int own = place(parameter);
        double[] column = part.parameters().stream()
                .mapToDouble(each -> cofactors.get(own, place(each)))
                .toArray();
        double sum = 0;
        for (int i = 0; i < column.length; i++) {
            for (int j = 0; j <= i; j++) {
                sum += (i == j ? 1 : 2) * column[i] * part.system().element(i, j) * column[j];
            }
        }
        return sum == 0 ? 0 : sum / cofactors.get(own, own);
    }

    /** The square sum of the residuals of a part of the solved equations, at weight 1. */
    public double residualSquares(NormalEquations part) {
        double[] shift = part.apriori();
        Arrays.setAll(
                shift,
                i -> apriori[place(part.parameters().get(i))]
                        - shift[i]
                        + correction(part.parameters().get(i)));
        return part.system().shiftedBy(shift).squareSum();
    }

    /** The whole field, background plus estimate. Coefficients that were held have sigma zero. */
    public GravityField field() {
        return assemble(true);
    }

    /** The field that the estimate corrects. */
    public GravityField aprioriField() {
        return assemble(false);
    }

    private GravityField assemble(boolean corrected) {
        Map<Coefficient, Parameter> known = new HashMap<>();
        Stream.concat(provenance.held().keySet().stream(), parameters.stream())
                .forEach(parameter -> parameter.coefficient().ifPresent(c -> known.put(c, parameter)));
        int degree = known.keySet().stream().mapToInt(Coefficient::degree).max().orElse(0);
        double[] values = new double[Coefficient.countTo(degree)];
        double[] sigmas = new double[values.length];
        values[0] = 1;
        known.forEach((coefficient, parameter) -> {
            int i = coefficient.index();
            if (!has(parameter)) {
                values[i] = provenance.held().getOrDefault(parameter, 0.0);
            } else if (corrected) {
                values[i] = value(parameter);
                sigmas[i] = sigma(parameter);
            } else {
                values[i] = apriori[place(parameter)];
            }
        });
        return new GravityField(provenance.conventions(), values, sigmas);
    }
}
