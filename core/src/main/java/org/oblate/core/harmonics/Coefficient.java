package org.oblate.core.harmonics;

/**
 * Names C̄nm or S̄nm. Vectors of coefficients run by degree: C00; C10, C11, S11; C20, C21, S21, C22, S22; and so on,
 * so a lower degree is a prefix.
 */
public record Coefficient(int degree, int order, boolean sine) {
    public static final Coefficient C20 = c(2, 0);

    public Coefficient {
        if (order < (sine ? 1 : 0) || order > degree) {
            throw new IllegalArgumentException(
                    "there is no " + (sine ? "S" : "C") + " of degree " + degree + " and order " + order);
        }
    }

    public static Coefficient c(int degree, int order) {
        return new Coefficient(degree, order, false);
    }

    public static Coefficient s(int degree, int order) {
        return new Coefficient(degree, order, true);
    }

    /** The coefficient at a place in a vector. */
    public static Coefficient at(int index) {
        int degree = (int) Math.sqrt(index);
        int rest = index - degree * degree;
        return new Coefficient(degree, (rest + 1) / 2, rest > 0 && rest % 2 == 0);
    }

    /** The length of a vector from degree 0 to the given one. */
    public static int countTo(int degree) {
        return (degree + 1) * (degree + 1);
    }

    /** This coefficient's place in a vector. */
    public int index() {
        return degree * degree + (order == 0 ? 0 : 2 * order - (sine ? 0 : 1));
    }

    /** Jn over C̄n0. */
    public static double zonalFactor(int degree) {
        return -Math.sqrt(2 * degree + 1.0);
    }

    /** The typical size of the Earth's coefficients of a degree, by Kaula's rule. */
    public static double kaulaSize(int degree) {
        return 1e-5 / (degree * degree);
    }
}
