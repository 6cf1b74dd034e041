package org.oblate.core.harmonics;

/** Factors of P̄nm = a cos θ P̄n−1,m − b P̄n−2,m and P̄nn = s sin θ P̄n−1,n−1 (Holmes and Featherstone 2002). */
final class ColumnRecursion {
    final double[][] previous;
    final double[][] beforePrevious;
    final double[] sectoral;

    ColumnRecursion(int maxDegree) {
        previous = new double[maxDegree + 1][];
        beforePrevious = new double[maxDegree + 1][];
        sectoral = new double[maxDegree + 1];
        for (int n = 0; n <= maxDegree; n++) {
            previous[n] = new double[n];
            beforePrevious[n] = new double[n];
            for (int m = 0; m < n; m++) {
                double common = (2.0 * n + 1) / ((double) (n - m) * (n + m));
                previous[n][m] = Math.sqrt(common * (2 * n - 1));
                beforePrevious[n][m] = m == n - 1 ? 0 : Math.sqrt(common * (n + m - 1) * (n - m - 1) / (2 * n - 3));
            }
            sectoral[n] = n <= 1 ? Math.sqrt(2 * n + 1.0) : Math.sqrt((2 * n + 1) / (2.0 * n));
        }
    }
}
