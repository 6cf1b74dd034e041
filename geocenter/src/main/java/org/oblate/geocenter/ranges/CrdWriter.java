package org.oblate.geocenter.ranges;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.oblate.core.text.AtomicFile;

/** Writes normal points as CRD version 2, with the records that an analysis needs. */
public final class CrdWriter {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu MM dd HH mm ss", Locale.ROOT);

    private CrdWriter() {}

    /** All points of a pass must have one wavelength. */
    public static void write(Path file, String comment, List<Pass> passes) {
        AtomicFile.writeText(file, out -> {
            for (Pass pass : passes) {
                String station = pass.occupation();
                out.write("H1 CRD 2 " + TIME.format(pass.end()).substring(0, 13) + "\n00 " + comment + "\n");
                out.write("H2 na " + pass.station() + " " + station.substring(4, 6) + " " + station.substring(6)
                        + " 4 na\n");
                out.write(String.format(
                        Locale.ROOT,
                        "H3 %s %07d -1 -1 0 1 1\nH4 1 %s %s %d %d %d 0 1 0 2 0\nC0 0 %.3f std\n",
                        pass.satellite(),
                        pass.ilrsId(),
                        TIME.format(pass.start()),
                        TIME.format(pass.end()),
                        pass.release(),
                        pass.applied().contains(Pass.Correction.TROPOSPHERE) ? 1 : 0,
                        pass.applied().contains(Pass.Correction.CENTRE_OF_MASS) ? 1 : 0,
                        pass.points().get(0).wavelength()));
                for (NormalPoint point : pass.points()) {
                    Weather weather = point.weather();
                    double second = point.fired().second();
                    out.write(String.format(
                            Locale.ROOT,
                            "20 %.3f %.2f %.2f %.0f 0\n11 %.12f %.13f std 2 120.0 1 na na na na na 0 na\n",
                            second,
                            weather.pressure(),
                            weather.temperature(),
                            weather.humidity(),
                            second,
                            point.flightTime()));
                }
                out.write("H8\n");
            }
            out.write("H9\n");
        });
    }
}
