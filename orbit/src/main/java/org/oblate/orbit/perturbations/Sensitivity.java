package org.oblate.orbit.perturbations;

import org.oblate.core.harmonics.Coefficient;

/**
 * The RMS periodic displacement in m for a coefficient of 1, which is the same for C̄nm and S̄nm. Secular drift and
 * terms slower than the longest period are not in it.
 */
public record Sensitivity(int degree, int order, double radial, double along, double cross) {
    public double total() {
        return Math.sqrt(radial * radial + along * along + cross * cross);
    }

    /** The displacement in m by a coefficient of the size of Kaula's rule, 1e-5/n². */
    public double ofTypicalCoefficient() {
        return total() * Coefficient.kaulaSize(degree);
    }
}
