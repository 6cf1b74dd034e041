package org.oblate.orbit.kinematic;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.estimation.observations.ObservationBlock;

/**
 * The same normal equations as {@link WhitenedBlock}, from far fewer rows.
 *
 * <p>A field to degree N has no signal much above N cycles a revolution. Over a chunk of epochs, all its partials are
 * therefore combinations of their values at a few nodes, and all whitened rows are W X: X holds the partials at the
 * nodes and the filter's state before the chunk, and W is the filter's response to each. With RᵀR = WᵀW, the rows R X
 * have the same products. The observation and the local columns are not band-limited, and are columns of W themselves.
 */
final class CondensedBlock implements ObservationBlock {
    /** Lifts the diagonal of WᵀW, whose columns can be dependent, just clear of its rounding error. */
    private static final double RIDGE = 3e-13;

    private final Arc arc;
    private final Design design;
    private final Condensing plan;
    private final Kernels kernels;
    private final Partials fieldPartials;
    private final DirectColumns direct;
    private final int fieldCount;
    private final int directCount;
    private final Iterator<SegmentFilter> filters;

    private @Nullable SegmentFilter filter;
    private @Nullable BandInterpolation interpolation;
    private int epoch;

    /** The filter's state: by rows for the field's columns, and as rows for the others. */
    private double[] fieldState = {};

    private double[][] directState = {};

    /** The current chunk's rows, likewise. */
    private double[] fieldRows = {};

    private double[][] directRows = {};
    private double[] values = {};
    private int handedOut;
    private long rowsSaved;

    CondensedBlock(
            Arc arc,
            Design design,
            DirectColumns direct,
            List<SegmentFilter> filters,
            Condensing plan,
            Kernels kernels) {
        this.arc = arc;
        this.design = design;
        this.plan = plan;
        this.kernels = kernels;
        this.filters = filters.iterator();
        this.fieldPartials = new Partials(arc, design);
        this.direct = direct;
        this.fieldCount = design.coefficientCount();
        this.directCount = design.rowLength() - fieldCount;
    }

    @Override
    public int localCount() {
        return design.localCount();
    }

    @Override
    public long rowsSaved() {
        return rowsSaved;
    }

    @Override
    public boolean next(double[] row) {
        while (handedOut == directRows.length) {
            if (filter == null || epoch == filter.segment.to()) {
                if (!filters.hasNext()) {
                    return false;
                }
                filter = filters.next();
                epoch = filter.segment.from() + SegmentFilter.START_EPOCHS;
                fieldState = new double[filter.space.size * fieldCount];
                directState = new double[filter.space.size][directCount];
            }
            int left = filter.segment.to() - epoch;
            int end = epoch + (left < 1.5 * plan.chunkEpochs() ? left : plan.chunkEpochs());
            condense(filter, epoch, end);
            epoch = end;
        }
        System.arraycopy(fieldRows, handedOut * fieldCount, row, 0, fieldCount);
        System.arraycopy(directRows[handedOut++], 0, row, fieldCount, directCount);
        return true;
    }

    private void condense(SegmentFilter segment, int from, int to) {
        int firstSample = arc.firstSample(from - 1);
        double[] seconds = Arrays.copyOfRange(arc.seconds, firstSample, arc.firstSample(to - 2) + Arc.POINTS);
        BandInterpolation band = interpolation != null && interpolation.fits(seconds)
                ? interpolation
                : new BandInterpolation(seconds, plan.bandwidth());
        interpolation = band;
        int states = segment.space.size;
        int basis = 3 * band.nodes.length + states;
        int width = basis + directCount;
        WideRun run = new WideRun(segment, width);
        for (int i = 0; i < states; i++) {
            run.state[i][basis - states + i] = 1;
            System.arraycopy(directState[i], 0, run.state[i], basis, directCount);
        }
        double[][] rows = triangle(respond(segment, run, band, from, to, firstSample), width);
        // One product gives both the rows and the state after the chunk.
        double[] left = new double[(rows.length + states) * basis];
        for (int i = 0; i < rows.length + states; i++) {
            System.arraycopy(i < rows.length ? rows[i] : run.state[i - rows.length], 0, left, i * basis, basis);
        }
        if (fieldRows.length != (rows.length + states) * fieldCount) {
            fieldRows = new double[(rows.length + states) * fieldCount];
        }
        kernels.multiply(left, nodeValues(band, firstSample), fieldRows, basis);
        System.arraycopy(fieldRows, rows.length * fieldCount, fieldState, 0, fieldState.length);
        Arrays.setAll(directState, i -> Arrays.copyOfRange(run.state[i], basis, width));
        directRows = Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, basis, width))
                .toArray(double[][]::new);
        handedOut = 0;
    }

    /** W, by rows. */
    private double[] respond(
            SegmentFilter segment, WideRun run, BandInterpolation band, int from, int to, int firstSample) {
        int nodes = band.nodes.length;
        int width = run.state[0].length;
        double[] response = new double
                [3
                        * width
                        * (int) IntStream.range(from, to)
                                .filter(segment::isUsed)
                                .count()];
        double[][] rows = new double[3][width];

        double[] mean = new double[nodes];
        int filled = 0;
        for (int k = from; k < to; k++) {
            Arrays.fill(mean, 0);
            Rows.addWeighted(mean, arc.meanWeights(k - 1), band.weights, arc.firstSample(k - 1) - firstSample);
            Rows.clear(rows);
            for (int i = 0; i < 3; i++) {
                System.arraycopy(mean, 0, rows[i], i * nodes, nodes);
            }
            direct.copyTo(k - 1, rows);
            run.moveTo(k, rows);
            for (int i = 0; segment.isUsed(k) && i < 3; i++) {
                System.arraycopy(rows[i], 0, response, width * filled++, width);
            }
        }
        return response;
    }

    /** R, or W itself where that has no more rows. */
    private double[][] triangle(double[] response, int width) {
        int count = response.length / width;
        double[][] rows = new double[Math.min(count, width)][width];
        if (count <= width) {
            Arrays.setAll(rows, i -> Arrays.copyOfRange(response, i * width, (i + 1) * width));
            return rows;
        }
        SymmetricMatrix products = kernels.innerProduct(response, width);
        for (int i = 0; i < width; i++) {
            products.add(i, i, RIDGE * products.get(i, i) + 1e-200);
        }
        try {
            Cholesky factor = new Cholesky(products, kernels);
            for (int j = 0; j < width; j++) {
                for (int i = 0; i <= j; i++) {
                    rows[i][j] = factor.lower(j, i);
                }
            }
        } catch (NotPositiveDefiniteException e) {
            throw new IllegalStateException("condensing rows lost its precision on " + arc.day, e);
        }
        rowsSaved += count - width;
        return rows;
    }

    /** X, by rows. */
    private double[] nodeValues(BandInterpolation band, int firstSample) {
        int nodes = band.nodes.length;
        if (values.length != 3 * nodes * fieldCount + fieldState.length) {
            values = new double[3 * nodes * fieldCount + fieldState.length];
        }
        double[][] rows = new double[3][design.rowLength()];
        for (int j = 0; j < nodes; j++) {
            fieldPartials.at(firstSample + band.nodes[j], rows);
            for (int i = 0; i < 3; i++) {
                System.arraycopy(rows[i], 0, values, (i * nodes + j) * fieldCount, fieldCount);
            }
        }
        System.arraycopy(fieldState, 0, values, 3 * nodes * fieldCount, fieldState.length);
        return values;
    }
}
