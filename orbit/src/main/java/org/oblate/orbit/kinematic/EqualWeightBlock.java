package org.oblate.orbit.kinematic;

import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.oblate.core.numerics.Rows;

/** The textbook observation equations: accelerations from a centred polynomial, all with one sigma. */
final class EqualWeightBlock extends EpochBlock {
    private final Arc arc;
    private final Partials partials;
    private final double sigma;
    private final PrimitiveIterator.OfInt epochs;

    EqualWeightBlock(ScreenedArc screened, Design design, double sigma) {
        super(design);
        this.arc = screened.arc;
        this.partials = new Partials(arc, design);
        this.sigma = sigma;
        this.epochs = centres(screened).iterator();
    }

    /** The used epochs whose polynomial has only good positions: used, or filled from a second orbit. */
    static IntStream centres(ScreenedArc screened) {
        int half = Arc.POINTS / 2;
        return screened.segments().stream()
                .flatMapToInt(segment -> IntStream.range(segment.from() + half, segment.to() - half))
                .filter(screened::isUsed)
                .filter(k -> IntStream.rangeClosed(k - half, k + half)
                        .allMatch(j -> screened.isUsed(j) || screened.arc.origins.get(j) == Fix.Origin.FILLED));
    }

    @Override
    int nextEpoch() {
        if (!epochs.hasNext()) {
            return -1;
        }
        int k = epochs.nextInt();
        partials.at(k, rows);
        double[] misfit = arc.pointMisfit(k).toArray();
        for (int i = 0; i < 3; i++) {
            rows[i][design.globalCount()] = misfit[i];
            Rows.scale(rows[i], 1 / sigma);
        }
        return k;
    }
}
