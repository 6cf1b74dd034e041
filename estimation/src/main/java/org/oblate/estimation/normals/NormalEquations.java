package org.oblate.estimation.normals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;

/** Immutable normal equations for corrections to the a priori values of named parameters. */
public final class NormalEquations {
    private final List<Parameter> parameters;
    private final double[] apriori;
    private final NormalSystem system;
    private final Provenance provenance;

    public NormalEquations(List<Parameter> parameters, double[] apriori, NormalSystem system, Provenance provenance) {
        if (parameters.size() != system.size() || apriori.length != system.size()) {
            throw new IllegalArgumentException("expected " + system.size() + " parameters and a priori values, got "
                    + parameters.size() + " and " + apriori.length);
        }
        if (new HashSet<>(parameters).size() != parameters.size()) {
            throw new IllegalArgumentException("a parameter is named twice");
        }
        this.parameters = List.copyOf(parameters);
        this.apriori = apriori.clone();
        this.system = system;
        this.provenance = provenance;
    }

    /** For all of a field's coefficients from a degree up. Those below are recorded as held. */
    public static NormalEquations ofField(
            GravityField apriori, int minDegree, NormalSystem system, Provenance provenance) {
        double[] values = apriori.values();
        Map<Parameter, Double> held = new LinkedHashMap<>();
        for (int i = 0; i < minDegree * minDegree; i++) {
            held.put(Parameter.of(Coefficient.at(i)), values[i]);
        }
        return new NormalEquations(
                Parameter.coefficients(minDegree, apriori.maxDegree()),
                Arrays.copyOfRange(values, minDegree * minDegree, values.length),
                system,
                provenance.withHeld(held));
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public double[] apriori() {
        return apriori.clone();
    }

    public NormalSystem system() {
        return system;
    }

    public Provenance provenance() {
        return provenance;
    }

    public NormalEquations withProvenance(Provenance other) {
        return new NormalEquations(parameters, apriori, system, other);
    }

    /** With further lasting errors that are errors of one parameter itself, each given by its sigma. None if that is not estimated. */
    public NormalEquations withLastingErrorsIn(Parameter parameter, Map<String, Double> sigmas) {
        int place = parameters.indexOf(parameter);
        if (place < 0) {
            return this;
        }
        Map<String, double[]> causes = new HashMap<>();
        sigmas.forEach((cause, sigma) -> causes.put(cause, system.column(place, sigma)));
        return new NormalEquations(
                parameters,
                apriori,
                system.withLastingErrors(system.lastingErrors().plus(new LastingErrors(causes))),
                provenance);
    }

    /** The same equations with their Stokes coefficients under another GM, radius and tide system. */
    public NormalEquations convertedTo(Conventions target) {
        Conventions own = provenance.conventions();
        if (own.equals(target)) {
            return this;
        }
        double[] inverseScale = parameters.stream()
                .mapToDouble(p -> p.coefficient()
                        .map(c -> 1 / own.scaleTo(target, c.degree()))
                        .orElse(1.0))
                .toArray();
        double[] converted = new double[apriori.length];
        for (int i = 0; i < converted.length; i++) {

            converted[i] = convert(parameters.get(i), apriori[i], target);
        }
        Map<Parameter, Double> held = new LinkedHashMap<>();
        provenance.held().forEach((parameter, value) -> held.put(parameter, convert(parameter, value, target)));
        return new NormalEquations(
                parameters,
                converted,
                system.scaledBy(inverseScale),
                new Provenance(
                        provenance.span(),
                        target,
                        held,
                        provenance.sources(),
                        provenance.models(),
                        provenance.statistics(),
                        provenance.notes(),
                        ""));
    }

    private double convert(Parameter parameter, double value, Conventions target) {
        return parameter
                .coefficient()
                .map(c -> provenance.conventions().convert(c, value, target))
                .orElse(value);
    }
}
