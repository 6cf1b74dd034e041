package org.oblate.loading.grids;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.oblate.core.text.InputException;
import org.oblate.core.transform.Lattice;

/** Polygons in longitude and latitude, from GeoJSON, Golden Software's BLN or a table of points. A ring inside another is a hole. */
public final class Outline {
    /** Each ring is a list of longitude and latitude pairs. */
    private final List<List<double[]>> rings;

    private Outline(List<List<double[]>> rings) {
        this.rings = rings;
    }

    public static Outline read(Path file) {
        Outline outline = new Outline(OutlineFile.read(file));
        if (outline.rings.isEmpty()) {
            throw new InputException(
                    file, "holds no polygon; expected GeoJSON polygons, BLN, or a table of longitude and latitude");
        }
        if (outline.rings.stream()
                .flatMap(List::stream)
                .anyMatch(point -> !(Math.abs(point[1]) <= 90.001 && Math.abs(point[0]) <= 540))) {
            throw new InputException(file, "has points that are not longitude and latitude in degrees, in that order");
        }
        if (outline.rings.stream().anyMatch(Outline::circlesAPole)) {
            throw new InputException(
                    file, "has a ring that goes round a pole; close it through points at latitude 90 or -90");
        }
        return outline;
    }

    /** Its extent in words, by which a user can tell that longitude and latitude are the right way round. */
    @Override
    public String toString() {
        DoubleSummaryStatistics east = rings.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> point[0])
                .summaryStatistics();
        DoubleSummaryStatistics north = rings.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> point[1])
                .summaryStatistics();
        return String.format(
                Locale.ROOT,
                "longitude %.1f to %.1f, latitude %.1f to %.1f",
                east.getMin(),
                east.getMax(),
                north.getMin(),
                north.getMax());
    }

    /** 1 at the lattice's points inside, and 0 elsewhere. */
    public double[] mask(Lattice lattice) {
        double[] mask = new double[lattice.size()];
        double[] latitudes = lattice.latitudesDegrees();
        double step = 360.0 / lattice.columns();
        for (int row = 0; row < latitudes.length; row++) {
            for (List<double[]> ring : rings) {
                double[] crossings = crossings(ring, Math.max(-89.999, Math.min(89.999, latitudes[row])));
                for (int i = 1; i < crossings.length; i += 2) {
                    for (int j = (int) Math.ceil((crossings[i - 1] - lattice.firstLongitude()) / step);
                            j < (crossings[i] - lattice.firstLongitude()) / step;
                            j++) {
                        int place = row * lattice.columns() + Math.floorMod(j, lattice.columns());
                        mask[place] = 1 - mask[place];
                    }
                }
            }
        }
        return mask;
    }

    /** A jump of nearly a full turn is a short edge across the seam. Exactly a full turn, or along a pole, it is meant. */
    private static double turn(double[] from, double[] to) {
        double turn = to[0] - from[0];
        return Math.abs(turn) > 300 && Math.abs(Math.abs(turn) - 360) > 1e-6 && Math.abs(to[1]) < 89.9
                ? turn - 360 * Math.signum(turn)
                : turn;
    }

    private static boolean circlesAPole(List<double[]> ring) {
        return Math.abs(IntStream.range(0, ring.size())
                        .mapToDouble(i -> turn(ring.get(i), ring.get((i + 1) % ring.size())))
                        .sum())
                > 180;
    }

    private static double[] crossings(List<double[]> ring, double latitude) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        double[] from = ring.get(ring.size() - 1);
        double start = from[0];
        for (double[] to : ring) {
            double end = start + turn(from, to);
            if (from[1] > latitude != to[1] > latitude) {
                crossings.add(start + (end - start) * (latitude - from[1]) / (to[1] - from[1]));
            }
            from = to;
            start = end;
        }
        return crossings.build().sorted().toArray();
    }
}
