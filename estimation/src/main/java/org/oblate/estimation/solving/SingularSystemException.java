package org.oblate.estimation.solving;

import org.oblate.core.text.InputException;

/** The data do not determine all parameters. The message names some of them and the likely cause. */
public final class SingularSystemException extends InputException {
    private static final long serialVersionUID = 1L;

    SingularSystemException(String problem) {
        super(problem);
    }
}
