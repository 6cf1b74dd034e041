package org.oblate.orbit.kinematic;

import java.util.List;
import java.util.stream.IntStream;
import org.oblate.core.numerics.Rows;

/** The columns of an arc's rows that follow the field's: surface forces, the observation, and local parameters. */
final class DirectColumns {
    final int count;
    private final int firstLocal;
    /** By epoch, the triangle means: three rows, one after the other. */
    private final double[][] means;

    DirectColumns(Arc arc, Design design) {
        Design direct = design.withoutField();
        count = direct.rowLength();
        firstLocal = direct.globalCount() + 1;
        Partials partials = new Partials(arc, direct);
        double[][] rows = new double[3][count];
        double[][] values = new double[arc.size()][3 * count];
        for (int k = 0; k < arc.size(); k++) {
            partials.at(k, rows);
            for (int i = 0; i < 3; i++) {
                System.arraycopy(rows[i], 0, values[k], i * count, count);
            }
        }
        means = new double[arc.size()][3 * count];
        for (int k = 1; k < arc.size() - 1; k++) {
            Rows.addWeighted(means[k], arc.meanWeights(k), values, arc.firstSample(k));
            for (int i = 0; i < 3; i++) {
                means[k][i * count + firstLocal - 1] = arc.misfit[k][i];
            }
        }
    }

    /** Writes epoch k to the start of three rows. */
    void copyTo(int k, double[][] rows) {
        for (int i = 0; i < 3; i++) {
            System.arraycopy(means[k], i * count, rows[i], 0, count);
        }
    }

    /** The local parameters, three at a time. */
    List<SegmentFilter.Columns> locals() {
        return IntStream.iterate(firstLocal, column -> column < count, column -> column + 3)
                .<SegmentFilter.Columns>mapToObj(column -> (k, block) -> {
                    for (int i = 0; i < 3; i++) {
                        System.arraycopy(means[k], i * count + column, block, 3 * i, 3);
                    }
                })
                .toList();
    }

    /** Adds to a signal what these corrections to the surface forces' scales add to the observations. */
    void addScaled(double[] corrections, double[][] signal) {
        for (int s = 0; s < corrections.length; s++) {
            for (int k = 0; k < signal.length; k++) {
                for (int i = 0; i < 3; i++) {
                    signal[k][i] += corrections[s] * means[k][i * count + s];
                }
            }
        }
    }
}
