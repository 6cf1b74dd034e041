package org.oblate.orbit.kinematic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.oblate.core.numerics.Rows;

/**
 * An arc's noise as a linear system, for one thread. The state is the orbit's celestial offset from the given
 * positions, the offset's rate, and then a radial, along-track and cross-track triple for each slot of a noise process.
 *
 * <p>T is the step last {@linkplain #prepare prepared}. H gives the offset plus the correlated position errors in the
 * local axes. Both come in two forms: on one vector, and on a state of long rows, where the loops vectorise.
 */
final class StateSpace {
    static final int ORBIT_STATES = 6;

    final Arc arc;
    final NoiseModel model;
    final int size;

    /** By triple; those in the positions come first. */
    private final int[] processOf;

    private final int[] slotOf;
    private final double[] persistence;
    private final double[] forceWeight;
    private final int firstForceState;
    private double seconds = Double.NaN;
    private double meanSeconds;
    private double[] gradient = {};
    private double[] axes = {};

    StateSpace(Arc arc, NoiseModel model) {
        this.arc = arc;
        this.model = model;
        List<int[]> triples = new ArrayList<>();
        for (int p = 0; p < model.processes.size(); p++) {
            for (int slot = 0;
                    model.isActive(p) && slot < model.processes.get(p).kind().slots;
                    slot++) {
                triples.add(new int[] {p, slot});
            }
        }
        triples.sort(
                Comparator.comparing(triple -> model.processes.get(triple[0]).group()));
        processOf = triples.stream().mapToInt(triple -> triple[0]).toArray();
        slotOf = triples.stream().mapToInt(triple -> triple[1]).toArray();
        persistence = new double[triples.size()];
        forceWeight = new double[triples.size()];
        size = ORBIT_STATES + 3 * triples.size();
        firstForceState = ORBIT_STATES
                + 3
                        * (int) Arrays.stream(processOf)
                                .filter(p -> model.processes.get(p).group() != NoiseProcess.Group.FORCE)
                                .count();
    }

    /** The model's component that a noise state belongs to. */
    int componentOf(int state) {
        return 3 * processOf[(state - ORBIT_STATES) / 3] + state % 3;
    }

    /** Prepares the step from epoch k to the next. */
    void prepare(int k) {
        double[] t = arc.seconds;
        boolean sameLength = t[k + 1] - t[k] == seconds;
        seconds = t[k + 1] - t[k];
        meanSeconds = k == 0 ? seconds : (t[k + 1] - t[k - 1]) / 2;
        gradient = arc.gradient[k];
        axes = arc.axes[k];
        for (int g = 0; g < processOf.length; g++) {
            NoiseProcess process = model.processes.get(processOf[g]);
            if (!sameLength || process.kind() == NoiseProcess.Kind.PIECEWISE_LINEAR_FORCE) {
                persistence[g] = process.persistence(slotOf[g], t[k], t[k + 1]);
                forceWeight[g] = process.group() == NoiseProcess.Group.FORCE ? process.weight(slotOf[g], t[k]) : 0;
            }
        }
    }

    /** The variance that the step adds to a noise state. */
    double freshVariance(int state) {
        double kept = persistence[(state - ORBIT_STATES) / 3];
        return model.variance(componentOf(state)) * (1 - kept * kept);
    }

    /** v ← T v. */
    void advance(double[] v) {
        double radial = 0;
        double along = 0;
        double cross = 0;
        for (int g = 0; g < persistence.length; g++) {
            int i = ORBIT_STATES + 3 * g;
            radial += forceWeight[g] * v[i];
            along += forceWeight[g] * v[i + 1];
            cross += forceWeight[g] * v[i + 2];
            v[i] *= persistence[g];
            v[i + 1] *= persistence[g];
            v[i + 2] *= persistence[g];
        }
        double[] m = gradient;
        double[] a = axes;
        for (int i = 0; i < 3; i++) {
            v[3 + i] += meanSeconds
                    * (m[i] * v[0]
                            + m[3 + i] * v[1]
                            + m[6 + i] * v[2]
                            + a[i] * radial
                            + a[3 + i] * along
                            + a[6 + i] * cross);
        }
        for (int i = 0; i < 3; i++) {
            v[i] += seconds * v[3 + i];
        }
    }

    /**
     * state ← T state, with a further celestial acceleration.
     *
     * @param force three rows; overwritten
     * @param scratch three rows
     */
    void advance(double[][] state, double[][] force, double[][] scratch) {
        if (firstForceState < size) {
            Rows.clear(scratch);
        }
        for (int i = ORBIT_STATES; i < size; i++) {
            int g = (i - ORBIT_STATES) / 3;
            if (i >= firstForceState) {
                Rows.add(scratch[i % 3], forceWeight[g], state[i]);
            }
            if (persistence[g] != 1) {
                Rows.scale(state[i], persistence[g]);
            }
        }
        for (int i = 0; i < 3; i++) {
            Rows.add(force[i], gradient[i], state[0], gradient[3 + i], state[1], gradient[6 + i], state[2]);
            if (firstForceState < size) {
                Rows.add(force[i], axes[i], scratch[0], axes[3 + i], scratch[1], axes[6 + i], scratch[2]);
            }
        }
        for (int i = 0; i < 3; i++) {
            Rows.add(state[3 + i], meanSeconds, force[i]);
            Rows.add(state[i], seconds, state[3 + i]);
        }
    }

    /** v ← Tᵀ v. */
    void retreat(double[] v) {
        v[3] += seconds * v[0];
        v[4] += seconds * v[1];
        v[5] += seconds * v[2];
        double x = meanSeconds * v[3];
        double y = meanSeconds * v[4];
        double z = meanSeconds * v[5];
        double[] m = gradient;
        double[] a = axes;
        v[0] += m[0] * x + m[1] * y + m[2] * z;
        v[1] += m[3] * x + m[4] * y + m[5] * z;
        v[2] += m[6] * x + m[7] * y + m[8] * z;
        double radial = a[0] * x + a[1] * y + a[2] * z;
        double along = a[3] * x + a[4] * y + a[5] * z;
        double cross = a[6] * x + a[7] * y + a[8] * z;
        for (int g = 0; g < persistence.length; g++) {
            int i = ORBIT_STATES + 3 * g;
            v[i] = persistence[g] * v[i] + forceWeight[g] * radial;
            v[i + 1] = persistence[g] * v[i + 1] + forceWeight[g] * along;
            v[i + 2] = persistence[g] * v[i + 2] + forceWeight[g] * cross;
        }
    }

    /** Writes H v at epoch k to one column of three rows. */
    void observe(int k, double[] v, double[][] out, int column) {
        double[] a = arc.axes[k];
        double radial = a[0] * v[0] + a[1] * v[1] + a[2] * v[2];
        double along = a[3] * v[0] + a[4] * v[1] + a[5] * v[2];
        double cross = a[6] * v[0] + a[7] * v[1] + a[8] * v[2];
        for (int i = ORBIT_STATES; i < firstForceState; i += 3) {
            radial += v[i];
            along += v[i + 1];
            cross += v[i + 2];
        }
        out[0][column] = radial;
        out[1][column] = along;
        out[2][column] = cross;
    }

    /** Writes H times a state of rows, at epoch k, to three rows. */
    void observe(int k, double[][] state, double[][] out) {
        double[] a = arc.axes[k];
        for (int i = 0; i < 3; i++) {
            Rows.set(out[i], a[3 * i], state[0], a[3 * i + 1], state[1], a[3 * i + 2], state[2]);
        }
        for (int i = ORBIT_STATES; i < firstForceState; i++) {
            Rows.add(out[i % 3], 1, state[i]);
        }
    }

    /** v ← v + Hᵀ (radial, along, cross) at epoch k. */
    void addObserved(int k, double radial, double along, double cross, double[] v) {
        double[] a = arc.axes[k];
        v[0] += a[0] * radial + a[3] * along + a[6] * cross;
        v[1] += a[1] * radial + a[4] * along + a[7] * cross;
        v[2] += a[2] * radial + a[5] * along + a[8] * cross;
        for (int i = ORBIT_STATES; i < firstForceState; i += 3) {
            v[i] += radial;
            v[i + 1] += along;
            v[i + 2] += cross;
        }
    }
}
