package org.oblate.orbit.gradients;

import java.util.Arrays;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.numerics.Rows;
import org.oblate.estimation.noise.Autoregression;
import org.oblate.estimation.observations.ObservationBlock;

/** One component along one stretch, as whitened rows. Its bias and drift are the local parameters. */
final class GradientBlock implements ObservationBlock {
    private final GradientModel.Lane lane;
    private final Stretch stretch;
    private final Component component;
    private final Autoregression noise;
    private final int skipped;
    private final double[] observations;
    private final double[][] drift;

    /** The latest rows before whitening, as a ring. */
    private final double[][] history;

    private final double[] whitened;
    private int next;

    GradientBlock(
            GradientModel model, Stretch stretch, int component, Autoregression noise, GradientSettings settings) {
        this.lane = model.new Lane();
        this.stretch = stretch;
        this.component = model.components.get(component);
        this.noise = noise;
        this.skipped = settings.minDegree() * settings.minDegree();
        this.observations = noise.whiten(stretch.values[component]);
        this.drift = Stream.of(stretch.drift(settings.driftTerms()))
                .map(noise::whiten)
                .toArray(double[][]::new);
        this.history = new double[noise.order() + 1][Coefficient.countTo(model.degree)];
        this.whitened = new double[history[0].length];
    }

    @Override
    public int localCount() {
        return drift.length;
    }

    private double[] before(int lag) {
        return history[(next - lag) % history.length];
    }

    @Override
    public boolean next(double[] row) {
        if (next == observations.length) {
            return false;
        }
        lane.partials(stretch, next, component, before(0));
        double[] weights = noise.weights(next);
        Arrays.fill(whitened, 0);
        int lag = 0;
        for (; lag + 3 <= weights.length; lag += 3) {
            Rows.add(
                    whitened,
                    weights[lag],
                    before(lag),
                    weights[lag + 1],
                    before(lag + 1),
                    weights[lag + 2],
                    before(lag + 2));
        }
        for (; lag < weights.length; lag++) {
            Rows.add(whitened, weights[lag], before(lag));
        }
        int count = whitened.length - skipped;
        System.arraycopy(whitened, skipped, row, 0, count);
        row[count] = observations[next];
        for (int i = 0; i < drift.length; i++) {
            row[count + 1 + i] = drift[i][next];
        }
        next++;
        return true;
    }
}
