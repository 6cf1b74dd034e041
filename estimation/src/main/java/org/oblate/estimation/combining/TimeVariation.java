package org.oblate.estimation.combining;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.solving.Solution;

/**
 * Makes each Stokes coefficient up to a degree a mean plus terms in time, all solved in one system.
 *
 * @param reference the day at whose start time is zero
 */
public record TimeVariation(List<Term> terms, int maxDegree, LocalDate reference) {
    private static final double DAYS_A_YEAR = 365.25;

    /** A function of the time in years of 365.25 days. */
    public enum Term {
        TREND(0),
        ANNUAL_COS(1),
        ANNUAL_SIN(1),
        SEMIANNUAL_COS(2),
        SEMIANNUAL_SIN(2);

        private final int cyclesAYear;

        Term(int cyclesAYear) {
            this.cyclesAYear = cyclesAYear;
        }

        /** The parameter for this term of a coefficient, such as {@code C_2_0:trend}. */
        public Parameter of(Coefficient coefficient) {
            return new Parameter(Parameter.of(coefficient) + ":" + name().toLowerCase(Locale.ROOT));
        }

        private boolean isSine() {
            return this == ANNUAL_SIN || this == SEMIANNUAL_SIN;
        }

        private double meanOver(double from, double to) {
            if (this == TREND) {
                return (from + to) / 2;
            }
            double phase = Math.PI * cyclesAYear * (from + to);
            double half = Math.PI * cyclesAYear * (to - from);
            return (isSine() ? Math.sin(phase) : Math.cos(phase)) * Math.sin(half) / half;
        }
    }

    public TimeVariation {
        terms = List.copyOf(terms);
    }

    /** The equations of one span, in which the field is taken as its mean over that span. */
    NormalEquations expand(NormalEquations equations) {
        DaySpan span = equations.provenance().span();
        double from = ChronoUnit.DAYS.between(reference, span.first()) / DAYS_A_YEAR;
        List<Parameter> parameters = new ArrayList<>(equations.parameters());
        int size = parameters.size();
        List<Integer> origins = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        List<Double> factors = new ArrayList<>(Collections.nCopies(size, 1.0));
        for (Term term : terms) {
            for (int i = 0; i < size; i++) {
                Optional<Coefficient> coefficient =
                        parameters.get(i).coefficient().filter(c -> c.degree() <= maxDegree);
                if (coefficient.isPresent()) {
                    parameters.add(term.of(coefficient.get()));
                    origins.add(i);
                    factors.add(term.meanOver(from, from + span.days() / DAYS_A_YEAR));
                }
            }
        }
        NormalSystem repeated = equations
                .system()
                .select(origins.stream().mapToInt(Integer::intValue).toArray());
        return new NormalEquations(
                parameters,
                Arrays.copyOf(equations.apriori(), parameters.size()),
                repeated.scaledBy(
                        factors.stream().mapToDouble(Double::doubleValue).toArray()),
                equations.provenance());
    }

    /** The solved mean plus trend at the middle of the data, with its sigmas: the field without its periodic terms. */
    public GravityField atMiddle(Solution solution) {
        GravityField mean = solution.field();
        double years = ChronoUnit.HOURS.between(
                        reference.atStartOfDay(), solution.provenance().span().middle())
                / 24.0
                / DAYS_A_YEAR;
        double[] values = mean.values();
        double[] sigmas = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            Parameter own = Parameter.of(Coefficient.at(i));
            Parameter trend = Term.TREND.of(Coefficient.at(i));
            sigmas[i] = mean.sigma(Coefficient.at(i));
            if (solution.has(trend)) {
                values[i] += years * solution.value(trend);
                sigmas[i] = Math.sqrt(solution.covariance(own, own)
                        + years * (2 * solution.covariance(own, trend) + years * solution.covariance(trend, trend)));
            }
        }
        return new GravityField(mean.conventions(), values, sigmas);
    }

    /** The solved terms as ICGEM records, to go with the solution's field. */
    public List<IcgemWriter.Variation> of(Solution solution) {
        int count = Coefficient.countTo(Math.min(maxDegree, solution.field().maxDegree()));
        return terms.stream()
                .map(term -> {
                    double[] values = new double[count];
                    double[] sigmas = new double[count];
                    for (int i = 0; i < count; i++) {
                        Parameter parameter = term.of(Coefficient.at(i));
                        values[i] = solution.has(parameter) ? solution.value(parameter) : 0;
                        sigmas[i] = solution.has(parameter) ? solution.sigma(parameter) : 0;
                    }
                    GravityField amplitudes =
                            new GravityField(solution.provenance().conventions(), values, sigmas);
                    return term == Term.TREND
                            ? IcgemWriter.Variation.trend(amplitudes)
                            : IcgemWriter.Variation.periodic(amplitudes, term.isSine(), 1.0 / term.cyclesAYear);
                })
                .toList();
    }
}
