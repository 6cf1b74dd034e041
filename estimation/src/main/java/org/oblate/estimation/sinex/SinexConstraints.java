package org.oblate.estimation.sinex;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;

/**
 * The constraints that a SINEX solution states, in the order of its estimates.
 *
 * @param values what each estimate was drawn towards; the estimate itself where the file gives nothing
 * @param weights the inverse of the a priori covariance; zero for what is not constrained
 * @param hasMatrix false where the weights come from the a priori sigmas
 * @param varianceFactor 1 where the file states none
 * @param unmatched the constrained entries of SOLUTION/APRIORI that have no estimate
 */
public record SinexConstraints(
        List<Double> values,
        SymmetricMatrix weights,
        boolean hasMatrix,
        double varianceFactor,
        List<SinexEstimate> unmatched) {

    public SinexConstraints {
        values = List.copyOf(values);
        unmatched = List.copyOf(unmatched);
    }

    /**
     * Reads SOLUTION/APRIORI, and its matrix as COVA, CORR or INFO, or else its sigmas. A variance of zero stands for no
     * constraint.
     *
     * @param estimates of the same file. The two lists need not have the same order or length
     */
    public static SinexConstraints read(Path file, List<SinexEstimate> estimates) {
        Content content = new Content(estimates.size());
        SinexBlocks.read(file, content::accept);
        SymmetricMatrix stated = content.stated(file);
        Map<Name, Integer> places = new HashMap<>();
        IntStream.range(0, estimates.size()).forEach(i -> places.put(Name.of(estimates.get(i)), i));
        List<Double> values =
                new ArrayList<>(estimates.stream().map(SinexEstimate::value).toList());
        List<SinexEstimate> unmatched = new ArrayList<>();
        Map<Integer, Integer> rowsByPlace = new TreeMap<>();
        content.entries.forEach((row, entry) -> {
            if (stated.get(row, row) == 0) {
                return;
            }
            Name name = Name.of(entry);
            int place = row < estimates.size() && name.equals(Name.of(estimates.get(row)))
                    ? row
                    : places.getOrDefault(name, -1);
            if (place < 0) {
                unmatched.add(entry);
            } else if (rowsByPlace.put(place, row) == null) {
                values.set(place, entry.value());
            } else {
                throw new InputException(file, "SOLUTION/APRIORI has " + entry.type() + " " + entry.code() + " twice");
            }
        });
        SymmetricMatrix own = stated.select(
                rowsByPlace.values().stream().mapToInt(Integer::intValue).toArray());
        SymmetricMatrix inverse = content.matrix != null && content.matrix.isInformation() ? own : invert(own, file);
        List<Integer> constrained = List.copyOf(rowsByPlace.keySet());
        SymmetricMatrix weights = new SymmetricMatrix(estimates.size());
        for (int i = 0; i < constrained.size(); i++) {
            for (int j = 0; j <= i; j++) {
                weights.set(constrained.get(i), constrained.get(j), inverse.get(i, j));
            }
        }
        return new SinexConstraints(values, weights, content.matrix != null, content.varianceFactor, unmatched);
    }

    private static SymmetricMatrix invert(SymmetricMatrix covariance, Path file) {
        try {
            return covariance.size() == 0 ? covariance : new Cholesky(covariance, Kernels.best()).inverse();
        } catch (NotPositiveDefiniteException e) {
            throw new InputException(file + ": its a priori covariance is not positive definite", e);
        }
    }

    private record Name(String type, String code, String point, String solution, LocalDateTime epoch) {
        static Name of(SinexEstimate each) {
            return new Name(each.type(), each.code(), each.point(), each.solution(), each.epoch());
        }
    }

    private static final class Content {
        /** Entries for the fourteen parameters of a transformation may follow those of the estimates. */
        private static final int TRANSFORMATION = 14;

        final int estimates;
        final NavigableMap<Integer, SinexEstimate> entries = new TreeMap<>();
        double varianceFactor = 1;

        @Nullable
        SinexMatrix matrix;

        Content(int estimates) {
            this.estimates = estimates;
        }

        void accept(List<String> block, Line line) {
            if (block.get(0).equals("SOLUTION/APRIORI")) {
                int index = line.integer(0, "the index");
                if (index < 1
                        || index > estimates + entries.size() + TRANSFORMATION
                        || entries.put(index - 1, SinexEstimate.parse(line)) != null) {
                    throw line.error("the index " + index + " is out of range, or appears a second time");
                }
            } else if (block.get(0).equals("SOLUTION/MATRIX_APRIORI")) {
                if (matrix == null) {
                    matrix = new SinexMatrix(block, line, size());
                }
                matrix.accept(line);
            } else if (block.get(0).equals("SOLUTION/STATISTICS")
                    && line.text().strip().startsWith("VARIANCE FACTOR")) {
                double factor = line.real(2, "the variance factor");
                varianceFactor = factor > 0 ? factor : 1;
            }
        }

        private int size() {
            return Math.max(estimates, entries.isEmpty() ? 0 : entries.lastKey() + 1);
        }

        SymmetricMatrix stated(Path file) {
            if (matrix == null) {
                SymmetricMatrix variances = new SymmetricMatrix(size());
                entries.forEach((row, entry) -> variances.set(row, row, entry.sigma() * entry.sigma()));
                return variances;
            }
            SymmetricMatrix stated = matrix.values().leading(size());
            for (int row = 0; row < stated.size(); row++) {
                if (stated.get(row, row) != 0 && !entries.containsKey(row)) {
                    throw new InputException(
                            file, "row " + (row + 1) + " of SOLUTION/MATRIX_APRIORI has no value in SOLUTION/APRIORI");
                }
            }
            return stated;
        }
    }
}
