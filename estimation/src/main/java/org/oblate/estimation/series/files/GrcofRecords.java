package org.oblate.estimation.series.files;

import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.time.Interval;
import org.oblate.estimation.series.AtmosphereAndOcean;
import org.oblate.estimation.series.DatedValue;
import org.oblate.estimation.series.SeriesQuantity;

/** Technical Note 13: degree 1 as GRCOF2 records, two for each month. */
final class GrcofRecords {
    private GrcofRecords() {}

    static boolean areIn(Document document) {
        return document.records().stream().anyMatch(line -> line.words().indexOf("GRCOF2") == 0);
    }

    static Contents read(Document document) {
        Contents contents = new Contents("degree 1 as in Technical Note 13");
        if (document.says("Technical Note 13|\\bGSM\\b")) {
            contents.atmosphereAndOcean = AtmosphereAndOcean.REMOVED;
        }
        noteIsostasy(document, contents);
        document.forEachRecord(9, line -> {
            int order = line.integer(2, "the order");
            if (!line.word(0, "the key").equals("GRCOF2")
                    || line.integer(1, "the degree") != 1
                    || order < 0
                    || order > 1) {
                throw line.error("is no GRCOF2 record of degree 1, as those of Technical Note 13 are");
            }
            Interval span = SeriesTimes.span(line, line.compactEpoch(7), line.compactEpoch(8));
            contents.add(
                    line,
                    SeriesQuantity.of(Coefficient.c(1, order)),
                    DatedValue.over(span, line.real(3, "C"), line.real(5, "its sigma")));
            if (order == 1) {
                contents.add(
                        line,
                        SeriesQuantity.of(Coefficient.s(1, 1)),
                        DatedValue.over(span, line.real(4, "S"), line.real(6, "its sigma")));
            }
        });
        return contents;
    }

    /** Degree 1 from GRACE lacks the trend of glacial isostatic adjustment, which laser ranging sees. */
    static void noteIsostasy(Document document, Contents contents) {
        if (document.says("GIA (is|has been) corrected")) {
            contents.notes.add("glacial isostatic adjustment is removed");
        }
    }
}
