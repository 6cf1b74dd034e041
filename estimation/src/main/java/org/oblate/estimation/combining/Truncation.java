package org.oblate.estimation.combining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.numerics.Rows;
import org.oblate.core.slepian.Region;
import org.oblate.core.slepian.SlepianBasis;
import org.oblate.core.text.InputException;
import org.oblate.estimation.normals.Parameter;

/**
 * Solves in the Slepian basis of the belt that the data cover, without the functions that lie mostly outside it. Along
 * those, the field stays the background.
 *
 * @param gap the radius of the polar caps in degrees
 * @param minEigenvalue a function is kept if at least this share of it lies in the belt
 */
public record Truncation(double gap, double minEigenvalue) {

    public Truncation {
        InputException.require(
                minEigenvalue > 0 && minEigenvalue < 1,
                "the lowest eigenvalue must be between 0 and 1, not " + minEigenvalue);
        InputException.require(
                gap > 0 && gap < 90, "the polar gap's radius must be between 0 and 90 degrees, not " + gap);
    }

    /** The basis for these parameters. */
    public SlepianBasis basis(List<Parameter> parameters) {
        return new SlepianBasis(Region.belt(gap), Waves.maxDegree(parameters));
    }

    /** Orthonormal directions among the parameters in which the dropped functions would change the field. */
    public List<double[]> excluded(SlepianBasis basis, List<Parameter> parameters) {
        List<double[]> directions = new ArrayList<>();
        for (int[] wave : Waves.of(parameters)) {
            List<Coefficient> coefficients = Waves.coefficients(parameters, wave);
            int order = coefficients.get(0).order();
            List<double[]> own = new ArrayList<>();
            for (int rank = basis.degree() - order;
                    rank >= 0 && basis.eigenvalues(order).get(rank) < minEigenvalue;
                    rank--) {
                double[] function = basis.coefficients(order, rank);
                double[] direction = new double[parameters.size()];
                IntStream.range(0, wave.length)
                        .forEach(i -> direction[wave[i]] =
                                function[coefficients.get(i).degree() - order]);
                addOrthonormal(own, direction);
            }
            directions.addAll(own);
        }
        return directions;
    }

    /** Where degrees are held, the functions lose their parts there and are orthogonal no more. */
    private static void addOrthonormal(List<double[]> known, double[] direction) {
        for (int pass = 0; pass < 2; pass++) {
            known.forEach(other -> Rows.add(direction, -Rows.dot(other, direction), other));
        }
        double norm = Math.sqrt(Rows.dot(direction, direction));
        if (norm > 1e-8) {
            Rows.scale(direction, 1 / norm);
            known.add(direction);
        }
    }

    @Override
    public String toString() {
        return "Slepian functions of " + Region.belt(gap) + " with eigenvalues from " + minEigenvalue;
    }
}
