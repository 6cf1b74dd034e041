package org.oblate.estimation.iterative;

import java.util.Optional;
import org.oblate.core.text.InputException;
import org.oblate.estimation.combining.Constraint;
import org.oblate.estimation.combining.Truncation;

/** What steadies a solution where the data say little. A constraint here must have its weight given. */
public record Regularisation(Optional<Constraint> constraint, Optional<Truncation> truncation) {
    public static final Regularisation NONE = new Regularisation(Optional.empty(), Optional.empty());

    public Regularisation {
        InputException.require(
                constraint.stream().allMatch(each -> each.weight().isPresent()),
                "the iterative solver cannot estimate a constraint's weight; give a number");
    }
}
