package org.oblate.core.fieldseries;

import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Normalisation;
import org.oblate.core.text.Line;

/** Fields that several coefficient formats share. */
final class CoefficientRecords {
    private CoefficientRecords() {}

    /** Reads degree and order, and from another column a pair for C and S. Degrees beyond the vector are dropped. */
    static void store(Line line, int degreeColumn, int pairColumn, double[] vector) {
        int n = line.integer(degreeColumn, "the degree");
        int m = line.integer(degreeColumn + 1, "the order");
        if (m < 0 || m > n) {
            throw line.error("there is no coefficient of degree " + n + " and order " + m);
        }
        if ((long) n * n < vector.length) {
            vector[Coefficient.c(n, m).index()] = line.real(pairColumn, "C");
            if (n == 2 && m == 0) {
                Normalisation.faultOf(vector[Coefficient.C20.index()]).ifPresent(fault -> {
                    throw line.error(fault);
                });
            }
            if (m > 0) {
                vector[Coefficient.s(n, m).index()] = line.real(pairColumn + 1, "S");
            }
        }
    }

    static double positive(Line line, int column, String what) {
        double value = line.real(column, what);
        if (value <= 0) {
            throw line.error(what + " is " + value + "; expected a positive number");
        }
        return value;
    }
}
