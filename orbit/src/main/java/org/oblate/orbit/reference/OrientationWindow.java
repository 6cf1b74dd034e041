package org.oblate.orbit.reference;

import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.temporal.JulianFields;
import org.oblate.core.time.DaySpan;
import org.orekit.data.DataFilter;
import org.orekit.data.DataSource;

/** Passes on only the lines near a span from the IERS's "finals" files, whose fifty years take Orekit a second. */
final class OrientationWindow implements DataFilter {
    /** Predictions run for some fourteen months, and their first day must stay in view. */
    private static final int DAYS_BEFORE = 500;

    private static final int DAYS_AFTER = 30;

    private final String firstMjd;
    private final String lastMjd;

    /** Orekit filters a source again until no filter changes it, so ours must be recognisable. */
    private static final class Filtered extends DataSource {
        Filtered(String name, DataSource.ReaderOpener opener) {
            super(name, opener);
        }
    }

    OrientationWindow(DaySpan span) {
        firstMjd = String.valueOf(span.first().minusDays(DAYS_BEFORE).getLong(JulianFields.MODIFIED_JULIAN_DAY));
        lastMjd = String.valueOf(span.last().plusDays(DAYS_AFTER).getLong(JulianFields.MODIFIED_JULIAN_DAY));
    }

    @Override
    public DataSource filter(DataSource source) {
        if (source instanceof Filtered || !source.getName().matches("finals(2000A)?\\.(all|data|daily)")) {
            return source;
        }
        return new Filtered(source.getName(), () -> {
            try (InputStream in = source.getOpener().openStreamOnce()) {
                return new StringReader(within(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)));
            }
        });
    }

    /** The lines are in order of time, with the MJD in columns 8 to 15. An end that is not found stays. */
    private String within(String text) {
        int from = lineOf(text, firstMjd);
        int to = lineOf(text, lastMjd);
        return text.substring(Math.max(0, from), to > from ? to : text.length());
    }

    private static int lineOf(String text, String mjd) {
        int found = text.indexOf(" " + mjd + ".00 ");
        return found < 0 ? -1 : text.lastIndexOf('\n', found) + 1;
    }
}
