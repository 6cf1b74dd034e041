package org.oblate.loading.grids;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.oblate.core.numerics.Medians;
import org.oblate.core.text.InputException;
import org.oblate.core.transform.Lattice;

/** Where a file's rows and columns lie on a global lattice. */
public final class Placement {
    /** Coordinates in single precision, or with few decimals, are this share of a step off. */
    private static final double TOLERANCE = 0.03;

    private final Lattice lattice;
    private final double[] latitudes;
    private final double[] longitudes;
    private final int[] rows;
    private final int[] columns;

    public Placement(Path file, GridFile.Slice slice) {
        latitudes = slice.latitudes;
        longitudes = slice.longitudes;
        if (Arrays.stream(latitudes).anyMatch(latitude -> !(Math.abs(latitude) <= 90.001))) {
            throw new InputException(file, "has latitudes beyond the poles; latitude and longitude may be swapped");
        }
        double spacing = Medians.of(
                IntStream.range(1, longitudes.length).mapToDouble(i -> Math.abs(longitudes[i] - longitudes[i - 1])));
        int count = (int) Math.round(360 / spacing);
        columns = Arrays.stream(longitudes)
                .mapToInt(longitude ->
                        Math.floorMod(index(file, (longitude - longitudes[0]) * count / 360), Math.max(1, count)))
                .toArray();
        double step = Math.abs(latitudes[latitudes.length - 1] - latitudes[0]) / (latitudes.length - 1);
        int steps = (int) Math.round(180 / step);
        double phase = (90 - latitudes[0]) * steps / 180;
        Lattice.Kind kind = Math.abs(phase - Math.rint(phase)) < TOLERANCE ? Lattice.Kind.NODES : Lattice.Kind.CENTRES;
        if (isGaussian(count)) {
            lattice = new Lattice(Lattice.Kind.GAUSSIAN, latitudes.length, count, longitudes[0]);
            rows = IntStream.range(0, latitudes.length)
                    .map(i -> latitudes[0] > 0 ? i : latitudes.length - 1 - i)
                    .toArray();
        } else {
            lattice = new Lattice(kind, steps + (kind == Lattice.Kind.NODES ? 1 : 0), count, longitudes[0]);
            rows = Arrays.stream(latitudes)
                    .mapToInt(latitude ->
                            index(file, (90 - latitude) * steps / 180 - (kind == Lattice.Kind.NODES ? 0 : 0.5)))
                    .toArray();
        }
    }

    private boolean isGaussian(int count) {
        if (latitudes.length < 3) {
            return false;
        }
        double[] gaussian = new Lattice(Lattice.Kind.GAUSSIAN, latitudes.length, count, 0).latitudesDegrees();
        return IntStream.range(0, gaussian.length)
                .allMatch(i -> Math.abs(Math.signum(latitudes[0]) * latitudes[i] - gaussian[i])
                        < TOLERANCE * 180 / gaussian.length);
    }

    private static int index(Path file, double place) {
        if (!(Math.abs(place - Math.rint(place)) < TOLERANCE)) {
            throw new InputException(
                    file, "its points are not part of a global grid with equal steps or Gaussian rows");
        }
        return (int) Math.rint(place);
    }

    public Lattice lattice() {
        return lattice;
    }

    /** Whether the file has every column. */
    public boolean goesRound() {
        return Arrays.stream(columns).distinct().count() == lattice.columns();
    }

    /** Whether the file has every row and column. Rows on the poles, which have no area, may be absent. */
    public boolean isGlobal() {
        return goesRound() && rows.length >= lattice.rows() - (lattice.kind() == Lattice.Kind.NODES ? 2 : 0);
    }

    /** The slice's values on the lattice, with NaN where it has none. */
    public double[] place(Path file, GridFile.Slice slice) {
        if (!Arrays.equals(slice.latitudes, latitudes) || !Arrays.equals(slice.longitudes, longitudes)) {
            throw new InputException(
                    file, "its grid differs from the first file's; analyse them apart and use 'oblate load add'");
        }
        double[] grid = new double[lattice.size()];
        Arrays.fill(grid, Double.NaN);
        for (int i = 0; i < slice.values.length; i++) {
            grid[rows[i / columns.length] * lattice.columns() + columns[i % columns.length]] = slice.values[i];
        }
        return grid;
    }

    /** Another grid's nearest values on a lattice, with NaN where it has none. */
    public static double[] resample(GridFile.Slice slice, Lattice lattice) {
        int[] nearRows = Arrays.stream(lattice.latitudesDegrees())
                .mapToInt(latitude -> GridFile.Slice.nearest(slice.latitudes, latitude))
                .toArray();
        int[] nearColumns = IntStream.range(0, lattice.columns())
                .map(column -> GridFile.Slice.nearest(slice.longitudes, lattice.longitudeDegrees(column)))
                .toArray();
        return IntStream.range(0, lattice.size())
                .mapToDouble(i -> {
                    int row = nearRows[i / lattice.columns()];
                    int column = nearColumns[i % lattice.columns()];
                    return row < 0 || column < 0 ? Double.NaN : slice.values[row * slice.longitudes.length + column];
                })
                .toArray();
    }
}
