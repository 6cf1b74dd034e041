package org.oblate.geocenter.laser;

/** An arc or a week that gives no solution. It costs no other. */
final class FitFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FitFailure(String cause) {
        super(cause);
    }
}
