package org.oblate.loading.comparison;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Header;
import org.oblate.core.table.NumberTable;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;

/** Yearly rates of Stokes coefficients: lines of n, m, C and S, or those columns in any order under a header. */
final class RatesFile {
    private static final int MAX_DEGREE = 2700;

    /** A year's change of 6 cm of geoid. */
    private static final double LARGEST = 1e-8;

    private static final List<String> NAMES = List.of(
            "n|l|deg(ree)?", "m|ord(er)?", "d?c(_?[ln]m)?(_?(dot|rate|dt))?", "d?s(_?[ln]m)?(_?(dot|rate|dt))?");

    private RatesFile() {}

    /** Where a file gives a coefficient twice, the first counts. */
    static double[] read(Path file) {
        int[] columns = columnsOf(file);
        List<double[]> rows = NumberTable.read(
                        file, Arrays.stream(columns).max().orElseThrow() + 1)
                .stream()
                .map(row -> Arrays.stream(columns)
                        .mapToDouble(column -> row[column])
                        .toArray())
                .toList();
        if (rows.isEmpty() || !rows.stream().allMatch(RatesFile::isPlausible)) {
            throw new InputException(
                    file,
                    "is not a table of degree, order and yearly rates of Stokes coefficients"
                            + rows.stream()
                                    .filter(row -> !isPlausible(row))
                                    .limit(1)
                                    .map(row -> ": it has " + Arrays.toString(row))
                                    .collect(Collectors.joining()));
        }
        double[] rates = new double
                [Coefficient.countTo(
                        rows.stream().mapToInt(row -> (int) row[0]).max().orElseThrow())];
        for (int i = rows.size() - 1; i >= 0; i--) {
            double[] row = rows.get(i);
            rates[Coefficient.c((int) row[0], (int) row[1]).index()] = row[2];
            if (row[1] > 0) {
                rates[Coefficient.s((int) row[0], (int) row[1]).index()] = row[3];
            }
        }
        return rates;
    }

    private static boolean isPlausible(double[] row) {
        return row[0] == Math.rint(row[0])
                && row[1] == Math.rint(row[1])
                && row[0] <= MAX_DEGREE
                && row[1] >= 0
                && row[1] <= row[0]
                && Math.abs(row[2]) < LARGEST
                && (row[1] == 0 || Math.abs(row[3]) < LARGEST);
    }

    private static int[] columnsOf(Path file) {
        try (TableReader table = TableReader.open(
                file,
                header -> indicesIn(header).allMatch(index -> index >= 0),
                cells -> Cells.countNumeric(cells) >= 4)) {
            boolean named = table.hasHeader()
                    && table.hasNext()
                    && table.peek().cells().size() == table.header().names().size();
            return (named ? indicesIn(table.header()) : IntStream.range(0, NAMES.size())).toArray();
        }
    }

    private static IntStream indicesIn(Header header) {
        return NAMES.stream()
                .mapToInt(pattern -> IntStream.range(0, header.names().size())
                        .filter(i -> header.names().get(i).matches(pattern))
                        .findFirst()
                        .orElse(-1));
    }
}
