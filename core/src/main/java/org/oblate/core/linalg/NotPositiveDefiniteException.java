package org.oblate.core.linalg;

/** A Cholesky factorisation met a row that depends on those before it. */
public final class NotPositiveDefiniteException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int row;

    NotPositiveDefiniteException(int row) {
        super("row " + row + " depends on the rows before it");
        this.row = row;
    }

    /** The zero-based row at which the factorisation stopped. */
    public int row() {
        return row;
    }
}
