package org.oblate.estimation.solving;

import java.util.Locale;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.text.InputException;

/** Refuses a dense solution that memory cannot hold, before any work is spent on it. */
public final class DenseMemory {
    /** Triangles alive at once while equations are added, factored and inverted. */
    private static final int TRIANGLES = 5;

    private DenseMemory() {}

    /** The heap in bytes. Beside it, BLAS needs one full square. */
    private static double heap(int parameters) {
        return TRIANGLES * 4.0 * parameters * parameters;
    }

    public static boolean fits(int parameters) {
        return parameters <= SymmetricMatrix.MAX_SIZE
                && heap(parameters) < Runtime.getRuntime().maxMemory();
    }

    /** {@code advice} ends the message. */
    public static void require(int parameters, String advice) {
        InputException.require(
                fits(parameters),
                String.format(
                        Locale.ROOT,
                        "a dense matrix of %d parameters needs %.1f GB of heap and %.1f GB beside it, and the heap has %.1f GB; %s",
                        parameters,
                        heap(parameters) / 1e9,
                        8e-9 * parameters * parameters,
                        Runtime.getRuntime().maxMemory() / 1e9,
                        advice));
    }
}
