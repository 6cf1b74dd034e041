package org.oblate.orbit.perturbations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.text.InputException;

/**
 * Zonals by weighted least squares from observed rates.
 *
 * @param residuals observed less computed, in the order and units of the observations
 * @param misfit the RMS of residual over sigma, by degrees of freedom; NaN if there are none
 */
public record ZonalSolution(List<Zonal> zonals, List<Double> residuals, double misfit) {
    private static final int ITERATIONS = 6;
    private static final double STEP = 1e-8;
    private static final double MAX_CONDITION = 1e8;

    /**
     * An unnormalised Jn, under the reference field's GM, radius and tide system.
     *
     * @param noise the sigma from those of the observations, times the misfit where that exceeds 1
     * @param held the sigma from those of the zonals that are not estimated, taken as independent
     */
    public record Zonal(int degree, double value, double noise, double held, double reference) {
        public double sigma() {
            return Math.hypot(noise, held);
        }
    }

    /** All other zonals are held at the reference field's values. */
    public static ZonalSolution of(List<ObservedRate> rates, Collection<Integer> estimated, GravityField reference) {
        int[] degrees = estimated.stream().mapToInt(n -> n).distinct().sorted().toArray();
        check(rates, degrees);
        int maxDegree = Math.max(reference.maxDegree(), degrees[degrees.length - 1]);
        List<RateModel> models = rates.stream()
                .map(rate -> new RateModel(rate.orbit(), rate.perigee(), reference.conventions(), maxDegree))
                .toList();
        Equations equations = new Equations(rates, models, RateModel.zonals(reference, maxDegree));
        // Only J2² and the amplitude's divisor are not linear.
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            RealVector step = equations.gain(degrees).operate(equations.misfits());
            for (int j = 0; j < degrees.length; j++) {
                equations.zonals[degrees[j]] += step.getEntry(j);
            }
        }
        RealMatrix gain = equations.gain(degrees);
        RealVector misfits = equations.misfits();
        int freedom = rates.size() - degrees.length;
        double misfit = freedom == 0 ? Double.NaN : misfits.getNorm() / Math.sqrt(freedom);
        double[] held = new double[degrees.length];
        for (int n = 2; n <= maxDegree; n++) {
            if (!estimated.contains(n)) {
                RealVector shift = gain.operate(equations.column(n)).mapMultiply(reference.sigma(Coefficient.c(n, 0)));
                Arrays.setAll(held, j -> Math.hypot(held[j], shift.getEntry(j)));
            }
        }
        List<Zonal> zonals = new ArrayList<>();
        for (int j = 0; j < degrees.length; j++) {
            int n = degrees[j];
            double norm = Math.sqrt(2 * n + 1);
            double noise = gain.getRowVector(j).getNorm() * (misfit > 1 ? misfit : 1);
            zonals.add(new Zonal(n, -norm * equations.zonals[n], norm * noise, norm * held[j], reference.j(n)));
        }
        return new ZonalSolution(
                List.copyOf(zonals),
                IntStream.range(0, rates.size())
                        .mapToObj(r -> misfits.getEntry(r) * rates.get(r).sigma())
                        .toList(),
                misfit);
    }

    private static void check(List<ObservedRate> rates, int[] degrees) {
        InputException.require(
                degrees.length > 0 && degrees[0] >= 2 && degrees[degrees.length - 1] <= LinearTheory.MAX_DEGREE,
                "the zonals' degrees must be from 2 to " + LinearTheory.MAX_DEGREE + ", not "
                        + Arrays.toString(degrees));
        // More arcs of one satellite repeat the same sum of zonals, however many they are.
        long even = rates.stream()
                .filter(rate -> rate.kind() == ObservedRate.Kind.NODE || rate.kind() == ObservedRate.Kind.PERIGEE)
                .map(rate -> List.of(rate.satellite(), rate.kind()))
                .distinct()
                .count();
        long odd = rates.stream()
                .filter(rate ->
                        rate.kind() == ObservedRate.Kind.ECCENTRICITY || rate.kind() == ObservedRate.Kind.AMPLITUDE)
                .map(ObservedRate::satellite)
                .distinct()
                .count();
        InputException.require(
                Arrays.stream(degrees).filter(n -> n % 2 == 0).count() <= even,
                "each even zonal needs a satellite's node or perigee of its own, and there are " + even
                        + "; estimate fewer, or add satellites");
        InputException.require(
                Arrays.stream(degrees).filter(n -> n % 2 == 1).count() <= odd,
                "each odd zonal needs a satellite's eccentricity of its own, and there are " + odd
                        + "; estimate fewer, or add satellites");
    }

    /** The observation equations over their sigmas, at the current zonals. */
    private static final class Equations {
        private final List<ObservedRate> rates;
        private final List<RateModel> models;
        private final double[] zonals;

        Equations(List<ObservedRate> rates, List<RateModel> models, double[] zonals) {
            this.rates = rates;
            this.models = models;
            this.zonals = zonals;
        }

        RealVector misfits() {
            return misfits(2, 0);
        }

        private RealVector misfits(int degree, double shift) {
            double[] shifted = zonals.clone();
            shifted[degree] += shift;
            return new ArrayRealVector(IntStream.range(0, rates.size())
                    .mapToDouble(r -> (rates.get(r).value()
                                    - models.get(r).predict(rates.get(r).kind(), shifted))
                            / rates.get(r).sigma())
                    .toArray());
        }

        RealVector column(int degree) {
            return misfits(degree, -STEP).subtract(misfits(degree, STEP)).mapDivide(2 * STEP);
        }

        /** Takes misfits to corrections. */
        RealMatrix gain(int[] degrees) {
            RealMatrix design = new Array2DRowRealMatrix(rates.size(), degrees.length);
            double[] scales = new double[degrees.length];
            for (int j = 0; j < degrees.length; j++) {
                RealVector column = column(degrees[j]);
                // A sigma of the size of the flattening is no estimate.
                InputException.require(column.getNorm() > 1e3, "these orbits and rates are blind to J" + degrees[j]);
                scales[j] = 1 / column.getNorm();
                design.setColumnVector(j, column.mapMultiply(scales[j]));
            }
            SingularValueDecomposition parts = new SingularValueDecomposition(design);
            InputException.require(
                    parts.getConditionNumber() < MAX_CONDITION,
                    "these orbits cannot tell the zonals " + Arrays.toString(degrees)
                            + " apart; estimate fewer, or add a satellite of another height or inclination");
            return MatrixUtils.createRealDiagonalMatrix(scales)
                    .multiply(parts.getSolver().getInverse());
        }
    }
}
