package org.oblate.core.linalg;

import org.oblate.core.parallel.Workers;

/** A running sum AᵀA, fed with batches of rows. It may hold native memory, so close it. */
public abstract class Gram implements AutoCloseable {
    Gram() {}

    /** Rows waiting to be added. Different threads may fill different batches at once. */
    public abstract static class Batch {
        private final int capacity;
        int rows;

        Batch(int capacity) {
            this.capacity = capacity;
        }

        final boolean isFull() {
            return rows == capacity;
        }

        /** Copies as many leading elements as the sum has columns. Leading zeros cost least in rows that come last. */
        public final void add(double[] row) {
            if (isFull()) {
                throw new IllegalStateException("the batch already holds its " + capacity + " rows");
            }
            store(row);
            rows++;
        }

        abstract void store(double[] row);
    }

    /** Creates a batch that belongs to this sum. */
    public abstract Batch newBatch(int capacity);

    /** Adds the rows of all batches, in the order in which the batches were created, and empties them. */
    public abstract void flush(Workers workers);

    /** A copy of what has been flushed. */
    public abstract SymmetricMatrix sum();

    @Override
    public abstract void close();
}
