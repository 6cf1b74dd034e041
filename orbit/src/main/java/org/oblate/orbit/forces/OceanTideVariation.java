package org.oblate.orbit.forces;

import java.util.Arrays;
import java.util.List;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.numerics.Rows;
import org.oblate.core.numerics.Stencil;
import org.oblate.orbit.reference.ReferenceData;
import org.orekit.data.BodiesElements;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.forces.gravity.potential.OceanTidesWave;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;

/** Orekit's ocean tide coefficients, sampled every half hour and interpolated, to a few parts in a million. */
final class OceanTideVariation implements FieldVariation {
    private static final double STEP_SECONDS = 1800;
    private static final int POINTS = 8;

    private final int degree;
    private final List<OceanTidesWave> waves;
    private final FundamentalNutationArguments arguments;

    OceanTideVariation(ReferenceData reference, int degree) {
        this.degree = degree;
        this.waves = reference.oceanTides(degree);
        this.arguments = IERSConventions.IERS_2010.getNutationArguments(reference.ut1(), reference.timeScales());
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

    private double[] at(AbsoluteDate date) {
        double[][] cosine = new double[degree + 1][degree + 1];
        double[][] sine = new double[degree + 1][degree + 1];
        BodiesElements elements = arguments.evaluateAll(date);
        waves.forEach(wave -> wave.addContribution(elements, cosine, sine));
        double[] vector = new double[Coefficient.countTo(degree)];
        Arrays.setAll(vector, i -> {
            Coefficient c = Coefficient.at(i);
            return (c.sine() ? sine : cosine)[c.degree()][c.order()];
        });
        return vector;
    }
}
