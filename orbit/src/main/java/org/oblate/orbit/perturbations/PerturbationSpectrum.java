package org.oblate.orbit.perturbations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.text.InputException;

/**
 * The periodic perturbations of an orbit by a field, or by a change of one.
 *
 * @param terms largest first
 * @param smallTerms how many more fell below the threshold
 * @param rms of all terms in radial, along-track and cross-track position, in m
 */
public record PerturbationSpectrum(
        List<Term> terms,
        long smallTerms,
        Map<Perturbed, Double> rms,
        List<Sensitivity> sensitivities,
        List<Resonance> resonances) {
    private static final List<Perturbed> POSITION = List.of(Perturbed.RADIAL, Perturbed.ALONG, Perturbed.CROSS);

    /** Slower arguments count as resonant. The m-daily terms take a day at most. */
    private static final double RESONANT_DAYS = 2;

    private static final int MAX_TERMS = 500_000;

    /** Degrees 0 and 1 are ignored. The threshold is in m, and applies to {@link Term#size}. */
    public static PerturbationSpectrum of(LinearTheory theory, GravityField field, double threshold) {
        InputException.require(threshold > 0, "the threshold must be above 0, not " + threshold);
        Sums sums = new Sums(theory, field.rescaledTo(theory.conventions), threshold);
        IntStream.rangeClosed(0, theory.maxDegree).forEach(sums::addOrder);
        Map<Perturbed, Double> rms = new EnumMap<>(Perturbed.class);
        sums.power.forEach((component, power) -> rms.put(component, Math.sqrt(power)));
        return new PerturbationSpectrum(
                sums.terms.stream()
                        .map(term -> Map.entry(-term.size(theory.orbit), term))
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .toList(),
                sums.small,
                Collections.unmodifiableMap(rms),
                sums.sensitivities.stream()
                        .sorted(Comparator.comparingInt(Sensitivity::degree))
                        .toList(),
                List.copyOf(sums.resonances));
    }

    private static final class Sums {
        private final LinearTheory theory;
        private final GravityField field;
        private final double threshold;
        private final List<Term> terms = new ArrayList<>();
        private final List<Sensitivity> sensitivities = new ArrayList<>();
        private final List<Resonance> resonances = new ArrayList<>();
        private final Map<Perturbed, Double> power = new EnumMap<>(Perturbed.class);
        private long small;

        Sums(LinearTheory theory, GravityField field, double threshold) {
            this.theory = theory;
            this.field = field;
            this.threshold = threshold;
            POSITION.forEach(component -> power.put(component, 0.0));
        }

        void addOrder(int m) {
            InclinationFunctions inclination = new InclinationFunctions(theory.maxDegree, m, theory.orbit.i());
            Lines real = theory.room(theory.maxDegree);
            Lines imaginary = theory.room(theory.maxDegree);
            for (int n = Math.max(2, m); n <= theory.maxDegree; n++) {
                Lines unit = theory.response(n, m, inclination);
                sensitivities.add(new Sensitivity(
                        n,
                        m,
                        rms(unit, Perturbed.RADIAL, m),
                        rms(unit, Perturbed.ALONG, m),
                        rms(unit, Perturbed.CROSS, m)));
                Complex weight = weight(n, m);
                if (!weight.isZero()) {
                    real.add(weight.getReal(), unit);
                    imaginary.add(weight.getImaginary(), unit);
                }
            }
            for (int k = -real.maxK; k <= real.maxK; k++) {
                for (int q = -real.maxQ; q <= real.maxQ; q++) {
                    // A zonal line and its mirror image are one term.
                    if (m > 0 || k + q > 0 || (k + q == 0 && k >= 0)) {
                        Term term = term(m, k, q, real, imaginary);
                        keep(term);
                        if (isResonant(term)) {
                            addResonance(term, inclination);
                        }
                    }
                }
            }
        }

        private Complex weight(int n, int m) {
            double c = field.value(Coefficient.c(n, m));
            double s = m == 0 ? 0 : field.value(Coefficient.s(n, m));
            return (n - m) % 2 == 0 ? new Complex(c, -s) : new Complex(-s, -c);
        }

        private static double rms(Lines unit, Perturbed component, int m) {
            double[] values = unit.of(component);
            int constant = m == 0 ? unit.index(0, 0) : -1;
            double sum = 0;
            for (int j = 0; j < values.length; j++) {
                sum += j == constant ? 0 : values[j] * values[j];
            }
            return Math.sqrt(m == 0 ? sum : sum / 2);
        }

        private Term term(int m, int k, int q, Lines real, Lines imaginary) {
            double fold = m == 0 && (k != 0 || q != 0) ? 2 : 1;
            Map<Perturbed, Complex> amplitudes = new EnumMap<>(Perturbed.class);
            for (Perturbed component : Lines.COMPONENTS) {
                double x = fold * real.of(component)[real.index(k, q)];
                double y = fold * imaginary.of(component)[real.index(k, q)];
                amplitudes.put(component, component.inQuadrature() ? new Complex(y, -x) : new Complex(x, y));
            }
            return new Term(m, k, q, theory.frequency(m, k, q), amplitudes);
        }

        private void keep(Term term) {
            double size = term.size(theory.orbit);
            if (size > 0 && term.frequency() != 0) {
                power.replaceAll((component, sum) ->
                        sum + Math.pow(term.amplitude(component).norm(), 2) / 2);
            }
            if (size >= threshold) {
                terms.add(term);
                if (terms.size() > MAX_TERMS) {
                    throw new InputException(
                            "over " + MAX_TERMS + " terms exceed " + threshold + " m; raise the threshold");
                }
            } else if (size > 0) {
                small++;
            }
        }

        /** Side bands beyond the first are listed only where the orbit is eccentric enough to drive them. */
        private boolean isResonant(Term term) {
            int sideBand = Math.abs(term.q());
            boolean driven = term.order() == 0
                    ? term.k() == 1 || term.k() == 2
                    : sideBand <= 1 || Math.pow(theory.orbit.e(), sideBand) > 1e-3;
            return driven && term.periodDays() > RESONANT_DAYS;
        }

        private void addResonance(Term term, InclinationFunctions inclination) {
            int m = term.order();
            int k = term.k();
            int q = term.q();
            // Without the mean anomaly in its argument, a term with |k| = n vanishes.
            int lowest = Math.max(Math.max(2, m), Math.abs(k) + (k + q == 0 ? 1 : 0));
            lowest += Math.floorMod(lowest - k, 2);
            if (lowest > theory.maxDegree) {
                return;
            }
            Complex acceleration = Complex.ZERO;
            for (int n = lowest; n <= theory.maxDegree; n += 2) {
                acceleration = acceleration.add(weight(n, m).multiply(theory.alongAcceleration(n, k, q, inclination)));
            }
            boolean leftOut = theory.isTooSlow(m, k, q);
            double swing = Math.max(1, Math.abs(k + q))
                    * term.amplitude(Perturbed.LONGITUDE).norm();
            Resonance.State state = swing > 0.1 ? Resonance.State.NONLINEAR : Resonance.State.LINEAR;
            resonances.add(new Resonance(
                    m,
                    k,
                    q,
                    lowest,
                    term.periodDays(),
                    leftOut ? Double.NaN : term.amplitude(Perturbed.ALONG).norm(),
                    acceleration.norm(),
                    leftOut ? Resonance.State.LEFT_OUT : state));
        }
    }
}
