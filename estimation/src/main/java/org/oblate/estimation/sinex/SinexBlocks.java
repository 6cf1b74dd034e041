package org.oblate.estimation.sinex;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/** The layout that all SINEX files share: blocks from {@code +NAME} to {@code -NAME}, comments, and matrices. */
public final class SinexBlocks {
    private static final String LAST_LINE = "%ENDSNX";

    private SinexBlocks() {}

    /**
     * Passes on each data line with the upper-case words of its block's title, such as {@code [SOLUTION/MATRIX_ESTIMATE, L, COVA]}.
     *
     * @return the header line
     */
    public static Line read(Path file, BiConsumer<List<String>, Line> consumer) {
        try (TextInput in = TextInput.open(file)) {
            Line header = in.next();
            // The ILRS data-handling file has been published without the %.
            if (header == null || !header.text().matches("%?=SNX.*")) {
                throw new InputException(file, "is not a SINEX file: it does not start with %=SNX");
            }
            read(in, consumer);
            return header;
        }
    }

    /** Reads what follows the header. */
    static void read(TextInput in, BiConsumer<List<String>, Line> consumer) {
        List<String> block = List.of();
        Line last = null;
        for (Line line = in.next(); line != null; line = in.next()) {
            last = line;
            char first = line.text().charAt(0);
            if (first == '*') {
                continue;
            }
            if (block.isEmpty()) {
                if (line.text().startsWith(LAST_LINE)) {
                    return;
                } else if (first == '+') {
                    block = List.of(line.text()
                            .substring(1)
                            .strip()
                            .toUpperCase(Locale.ROOT)
                            .split("\\s+", -1));
                } else if (first > ' ') {
                    throw line.error("expected a block to start with +");
                }
            } else if (first == '+') {
                throw line.error("the block " + block.get(0) + " has not ended");
            } else if (first == '-') {
                block = List.of();
            } else {
                consumer.accept(block, line);
            }
        }
        String problem = "is cut off: it ends without " + LAST_LINE;
        throw last == null ? new InputException(in.file(), problem) : last.error("the file " + problem);
    }

    /** Upper and lower triangles read alike, as the matrix is symmetric. */
    static void readMatrixLine(Line line, SymmetricMatrix matrix) {
        int count = matrix.size();
        int row = line.integer(0, "the row");
        int column = line.integer(1, "the column");
        int values = Math.max(1, line.words().size() - 2);
        if (row < 1 || row > count || column < 1 || column + values - 1 > count || values > 3) {
            throw line.error("row " + row + " with " + values + " value(s) from column " + column + " does not fit "
                    + count + " parameters");
        }
        for (int i = 0; i < values; i++) {
            double value = line.real(2 + i, "the matrix element");
            // Some writers pad a line with zeros beyond the diagonal.
            if (value != 0) {
                matrix.set(row - 1, column - 1 + i, value);
            }
        }
    }

    /** The lower triangle. */
    static Stream<String> matrixLines(SymmetricMatrix matrix) {
        return IntStream.range(0, matrix.size()).mapToObj(row -> {
            StringBuilder lines = new StringBuilder();
            for (int column = 0; column <= row; column++) {
                if (column % 3 == 0) {
                    lines.append(column == 0 ? "" : "\n").append(SinexWriter.format(" %5d %5d", row + 1, column + 1));
                }
                lines.append(SinexWriter.format(" %21.14e", matrix.get(row, column)));
            }
            return lines.toString();
        });
    }
}
