package org.oblate.estimation.iterative;

/** Whitened observations of all coefficients of a range of degrees, given as products and not as a matrix. */
public interface LinearProblem {

    /** Aᵀ A x. */
    double[] normalTimes(double[] corrections);

    /** Aᵀ (l − A x), with the square sum of l − A x as one more element at the end. */
    double[] misfit(double[] corrections);

    long observations();

    /** The local parameters that the products have eliminated. */
    long eliminated();

    OrderBlocks blocks();
}
