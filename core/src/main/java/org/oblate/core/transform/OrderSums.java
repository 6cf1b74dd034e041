package org.oblate.core.transform;

import org.oblate.core.harmonics.Legendre;
import org.oblate.core.numerics.Rows;

/** A spherical harmonic series along one parallel: for each order, the amplitudes of cos mλ and sin mλ. */
public final class OrderSums {
    /** A function of degree and order, such as P̄nm or a derivative of it. */
    @FunctionalInterface
    public interface Basis {
        double at(int n, int m);
    }

    private final double[] cosine;
    private final double[] sine;

    /** Sums coefficient × factor × basis over the degrees that have a factor. */
    public OrderSums(double[] coefficients, double[] degreeFactors, Basis basis) {
        cosine = new double[degreeFactors.length];
        sine = new double[degreeFactors.length];
        for (int n = 0; n < degreeFactors.length; n++) {
            cosine[0] += degreeFactors[n] * basis.at(n, 0) * coefficients[n * n];
            for (int m = 1; m <= n; m++) {
                double weight = degreeFactors[n] * basis.at(n, m);
                cosine[m] += weight * coefficients[n * n + 2 * m - 1];
                sine[m] += weight * coefficients[n * n + 2 * m];
            }
        }
    }

    /** The series, or its first or second derivative by longitude, at a longitude in radians. */
    public double at(double longitude, int derivative) {
        double stepCos = Math.cos(longitude);
        double stepSin = Math.sin(longitude);
        // Differentiating turns the phase by a quarter.
        double cos = derivative == 1 ? 0 : 1 - derivative;
        double sin = derivative == 1 ? 1 : 0;
        double sum = 0;
        for (int m = 0; m < cosine.length; m++) {
            sum += (derivative == 0 ? 1 : derivative == 1 ? m : (double) m * m) * (cosine[m] * cos + sine[m] * sin);
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
        }
        return sum;
    }

    /** The series' mean square along the parallel. */
    double meanSquare() {
        return (Rows.dot(cosine, cosine) + Rows.dot(sine, sine) + cosine[0] * cosine[0]) / 2;
    }

    /** A series on all points of a lattice. */
    public static double[] onLattice(double[] coefficients, double[] degreeFactors, Lattice lattice) {
        Legendre legendre = new Legendre(degreeFactors.length - 1);
        double[] colatitudes = lattice.colatitudes();
        double[] grid = new double[lattice.size()];
        for (int row = 0; row < lattice.rows(); row++) {
            legendre.evaluate(colatitudes[row]);
            OrderSums sums = new OrderSums(coefficients, degreeFactors, legendre::value);
            for (int column = 0; column < lattice.columns(); column++) {
                grid[row * lattice.columns() + column] = sums.at(Math.toRadians(lattice.longitudeDegrees(column)), 0);
            }
        }
        return grid;
    }
}
