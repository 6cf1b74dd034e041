package org.oblate.orbit.files;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.text.AtomicFile;

/** Writes Earth-fixed positions in GPS time, in TU Graz's older layout. */
public final class TuGrazWriter {
    private TuGrazWriter() {}

    /** Writes the epochs as the stream yields them, under a one-line title. */
    public static void write(Path file, String title, Stream<OrbitEpoch> epochs) {
        AtomicFile.writeText(file, out -> {
            out.write("# " + title.replaceAll("\\R", " ") + "\n");
            out.write("# MJD GPS time [days], Earth-fixed x y z [m], covariance xx yy zz xy xz yz [m^2]\n");
            PositionCovariance last = null;
            String covariance = "";
            for (Iterator<OrbitEpoch> each = epochs.iterator(); each.hasNext(); ) {
                OrbitEpoch epoch = each.next();
                PositionCovariance c = epoch.covariance();
                if (!c.equals(last)) {
                    covariance = String.format(
                            Locale.ROOT,
                            " %13.6e %13.6e %13.6e %13.6e %13.6e %13.6e\n",
                            c.xx(),
                            c.yy(),
                            c.zz(),
                            c.xy(),
                            c.xz(),
                            c.yz());
                    last = c;
                }
                Vector3D r = epoch.position();
                out.write(epoch.time().mjd()
                        + String.format(Locale.ROOT, " %15.5f %15.5f %15.5f", r.getX(), r.getY(), r.getZ())
                        + covariance);
            }
        });
    }
}
