package org.oblate.estimation.series.files;

import java.util.Locale;
import java.util.stream.Stream;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.estimation.series.SeriesQuantity;
import org.oblate.estimation.series.TimeSeries;

/** Tells the tide system of a series of C̄20 from its size. The systems are 4.2e-9 or more apart. */
final class TideSystems {
    /** Near 2010, to the digits that matter here. */
    private static final double ZERO_TIDE_C20 = -4.841695e-4;

    /** C̄20 has stayed within a third of this since satellites measure it. */
    private static final double TOLERANCE = 1.5e-9;

    private TideSystems() {}

    static boolean isNearC20(double value) {
        return Math.abs(value / ZERO_TIDE_C20 - 1) < 1e-3;
    }

    /** What the user states, or else the file, or else the values. Says in the contents what was assumed. */
    static TideSystem settle(TimeSeries series, TideSystem stated, Contents contents) {
        double c20 = series.as(SeriesQuantity.C20).median();
        TideSystem apparent = Stream.of(TideSystem.ZERO_TIDE, TideSystem.TIDE_FREE, TideSystem.MEAN_TIDE)
                .filter(system -> Math.abs(ZERO_TIDE_C20 + TideSystem.ZERO_TIDE.c20OffsetTo(system) - c20) < TOLERANCE)
                .findFirst()
                .orElse(TideSystem.UNKNOWN);
        TideSystem given = stated != TideSystem.UNKNOWN ? stated : contents.tideSystem;
        String evidence = String.format(Locale.ROOT, "its median C20 of %.7e", c20);
        if (!isNearC20(c20)) {
            contents.warnings.add(
                    evidence + " is not the Earth's -4.8417e-04; check the sign, unit and normalisation of "
                            + series.quantity());
        } else if (given == TideSystem.UNKNOWN) {
            contents.warnings.add("states no tide system; " + evidence
                    + (apparent == TideSystem.UNKNOWN ? " shows none either" : " shows " + apparent.keyword())
                    + "; state it with --input-tide-system");
        } else if (apparent != TideSystem.UNKNOWN && apparent != given) {
            contents.warnings.add(
                    "is taken as " + given.keyword() + ", as stated, but " + evidence + " looks " + apparent.keyword());
        }
        return given != TideSystem.UNKNOWN ? given : apparent;
    }
}
