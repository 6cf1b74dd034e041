package org.oblate.examples.orbits;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.parallel.Workers;
import org.oblate.estimation.iterative.Regularisation;
import org.oblate.orbit.gradients.GradientEstimator;
import org.oblate.orbit.gradients.GradientReader;
import org.oblate.orbit.gradients.GradientSettings;
import org.oblate.orbit.gradients.GradientTrack;
import org.oblate.orbit.reference.ReferenceData;

/** A table of gravity gradients in the north frame to a field, without a dense matrix. */
public final class FieldFromGradients {
    private FieldFromGradients() {}

    /** Arguments: the table, an ICGEM background field, and the degree. */
    public static void main(String[] args) {
        try (Workers workers = Workers.onAllCores()) {
            // Earth-fixed positions in GPS time need no Earth orientation.
            GradientTrack track =
                    new GradientReader(ReferenceData::builtIn, workers).read(List.of(Path.of(args[0])), List.of());
            GravityField field = new GradientEstimator(
                            track,
                            IcgemReader.read(Path.of(args[1])),
                            GradientSettings.toDegree(Integer.parseInt(args[2])),
                            Regularisation.NONE,
                            workers,
                            line -> {})
                    .solve(200, line -> {})
                    .field();
            System.out.printf(Locale.ROOT, "J2 = %.10e +- %.1e%n", field.j(2), field.jSigma(2));
        }
    }
}
