package org.oblate.orbit.forces;

import java.util.Arrays;
import java.util.List;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.numerics.Rows;
import org.oblate.core.numerics.Stencil;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.tides.TideModel;
import org.orekit.data.BodiesElements;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.time.AbsoluteDate;

/** The coefficients of tide models, sampled every half hour and interpolated, to a few parts in a million. */
final class TideVariation implements FieldVariation {
    private static final double STEP_SECONDS = 1800;
    private static final int POINTS = 8;

    private final int degree;
    private final List<TideModel> models;
    private final FundamentalNutationArguments arguments;

    TideVariation(ReferenceData reference, List<TideModel> models) {
        this.degree = models.get(0).degree();
        this.models = models;
        this.arguments = reference.tidalArguments();
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public AlongTrack along(Track track) {
        double start = track.second(0) - (POINTS - 2) * STEP_SECONDS / 2;
        double[] times = new double[(int) ((track.second(track.size() - 1) - track.second(0)) / STEP_SECONDS) + POINTS];
        Arrays.setAll(times, i -> start + i * STEP_SECONDS);
        double[][] samples = Arrays.stream(times)
                .mapToObj(time -> at(track.origin().shiftedBy(time)))
                .toArray(double[][]::new);
        return (coefficients, k) -> {
            int first = (int) ((track.second(k) - track.second(0)) / STEP_SECONDS);
            double[] weights = Stencil.value(times, first, POINTS, track.second(k));
            for (int j = 0; j < POINTS; j++) {
                Rows.add(coefficients, weights[j], samples[first + j]);
            }
        };
    }

    double[] at(AbsoluteDate date) {
        BodiesElements elements = arguments.evaluateAll(date);
        double[] vector = new double[Coefficient.countTo(degree)];
        models.forEach(model -> Rows.add(vector, 1, model.at(elements)));
        return vector;
    }
}
