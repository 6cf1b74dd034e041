package org.oblate.estimation.observations;

/**
 * What every technique yields for one arc: whitened observation equations, a row at a time. A row is laid out as
 *
 * <pre>[ partials for the global parameters | observation | partials for the local parameters ]</pre>
 *
 * and has unit variance and no correlation with any other.
 */
public interface ObservationBlock {
    /** The number of parameters that belong to this block alone. */
    int localCount();

    /** Fills the next row; returns false, and leaves the row alone, when there is none. */
    boolean next(double[] row);

    /**
     * A block may replace rows by fewer that have the same products. This is how many it has saved so far; they still
     * count as observations.
     */
    default long rowsSaved() {
        return 0;
    }
}
