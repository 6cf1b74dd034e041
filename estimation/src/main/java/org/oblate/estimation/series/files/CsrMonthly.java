package org.oblate.estimation.series.files;

import java.time.YearMonth;
import java.util.Optional;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.GeocenterSign;
import org.oblate.estimation.series.SeriesQuantity;

/** The monthly laser-ranging series of the Center for Space Research: one of C̄20, and one of the geocenter. */
final class CsrMonthly {
    private static final double UNIT = 1e-10;

    private CsrMonthly() {}

    static boolean isOblateness(Document document) {
        return document.says("Column\\s+2:\\s+C20 from SLR") && document.says("Columns\\s+6-7:\\s+Start and end");
    }

    static Contents oblateness(Document document, boolean subtractDealiasing) {
        Contents contents = new Contents("CSR monthly C20");
        if (document.says("AOD model has been restored")) {
            contents.atmosphereAndOcean = subtractDealiasing ? AtmosphereAndOcean.REMOVED : AtmosphereAndOcean.INCLUDED;
        }
        boolean subtract = contents.atmosphereAndOcean == AtmosphereAndOcean.REMOVED;
        if (subtract) {
            contents.notes.add("the de-aliasing model in column 5 was subtracted");
        }
        document.forEachRecord(
                7,
                line -> contents.add(
                        line,
                        SeriesQuantity.C20,
                        DatedValue.over(
                                SeriesTimes.span(line, line.compactEpoch(5), line.compactEpoch(6)),
                                line.real(1, "C20") - (subtract ? UNIT * line.real(4, "the de-aliasing model") : 0),
                                UNIT * line.real(3, "its sigma"))));
        return contents;
    }

    static boolean isGeocenter(Document document) {
        return document.says("Column\\s+1:.*first day of month")
                && document.says("Column\\s+5-7:\\s+SLR estimated X,Y,Z \\(mm\\)");
    }

    static Contents geocenter(Document document, boolean filtered) {
        Contents contents = new Contents("monthly geocenter from laser ranging");
        contents.notes.add("the " + (filtered ? "low-pass filtered" : "unfiltered")
                + " columns are used, and the dates moved from the first to the middle of each month");
        if (document.says("\\(C11,S11,C10\\)\\s*=\\s*\\(X,Y,Z\\)")) {
            contents.sign = Optional.of(GeocenterSign.CM_FROM_CF);
        }
        document.forEachRecord(10, line -> {
            // The years have four decimals and assume 365.25 days, so they miss the first of the month by up to a day.
            Interval month = SeriesTimes.month(YearMonth.from(
                    SeriesTimes.year(line, line.word(0, "the year")).plusDays(3)));
            for (int axis = 0; axis < 3; axis++) {
                SeriesQuantity quantity = SeriesQuantity.GEOCENTER.get(axis);
                contents.add(
                        line,
                        quantity,
                        DatedValue.over(
                                month,
                                line.real((filtered ? 1 : 4) + axis, quantity.name()),
                                filtered ? Double.NaN : line.real(7 + axis, "its sigma")));
            }
        });
        return contents;
    }
}
