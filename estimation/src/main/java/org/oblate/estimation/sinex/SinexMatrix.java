package org.oblate.estimation.sinex;

import java.util.List;
import java.util.stream.IntStream;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.text.Line;

/** The block SOLUTION/MATRIX_ESTIMATE or SOLUTION/MATRIX_APRIORI, as it is read. */
final class SinexMatrix {
    private final String kind;
    private final SymmetricMatrix elements;

    /** {@code first} is only for the error; hand it to {@link #accept} too. */
    SinexMatrix(List<String> title, Line first, int size) {
        kind = title.get(title.size() - 1);
        if (!kind.matches("COVA|CORR|INFO")) {
            throw first.error("the matrix is titled '" + String.join(" ", title) + "'; expected COVA, CORR or INFO");
        }
        elements = new SymmetricMatrix(size);
    }

    void accept(Line line) {
        SinexBlocks.readMatrixLine(line, elements);
    }

    int size() {
        return elements.size();
    }

    boolean isInformation() {
        return kind.equals("INFO");
    }

    /** The covariance, unless it {@link #isInformation}. */
    SymmetricMatrix values() {
        if (!kind.equals("CORR")) {
            return elements;
        }
        // Its diagonal holds the sigmas.
        SymmetricMatrix covariance = elements.copy();
        IntStream.range(0, size()).forEach(i -> covariance.set(i, i, 1));
        covariance.scale(
                IntStream.range(0, size()).mapToDouble(i -> elements.get(i, i)).toArray());
        return covariance;
    }
}
