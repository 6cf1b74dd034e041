package org.oblate.orbit.kinematic;

import java.util.List;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.estimation.normals.Parameter;

/**
 * Which unknown forces the columns of a row stand for: a range of Stokes coefficients, then the observation, then an
 * arc's empirical accelerations. An empty range leaves the local columns alone.
 */
record Design(Conventions conventions, int minDegree, int maxDegree, int empiricalTerms) {
    int globalCount() {
        return coefficientCount();
    }

    int coefficientCount() {
        return Coefficient.countTo(maxDegree) - minDegree * minDegree;
    }

    int localCount() {
        return 3 * empiricalTerms;
    }

    int rowLength() {
        return globalCount() + 1 + localCount();
    }

    List<Parameter> parameters() {
        return Parameter.coefficients(minDegree, maxDegree);
    }

    Design toDegree(int degree) {
        return new Design(conventions, minDegree, Math.max(degree, minDegree - 1), empiricalTerms);
    }

    Design withoutField() {
        return toDegree(minDegree - 1);
    }
}
