package org.oblate.loading.grids;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.Interval;

/** A file of gridded variables over time. */
public interface GridFile extends AutoCloseable {
    /** One variable at one time, in the file's own order of rows and columns. Missing values are NaN. */
    final class Slice {
        final double[] latitudes;
        final double[] longitudes;
        final double[] values;

        Slice(double[] latitudes, double[] longitudes, double[] values) {
            this.latitudes = latitudes;
            this.longitudes = longitudes;
            this.values = values;
        }

        /** The value nearest to a place in degrees; NaN more than a step outside the grid. */
        public double near(double longitude, double latitude) {
            int row = nearest(latitudes, latitude);
            int column = nearest(longitudes, longitude);
            return row < 0 || column < 0 ? Double.NaN : values[row * longitudes.length + column];
        }

        public int size() {
            return values.length;
        }

        /** Longitude, latitude and value of a point, by its place in the file. */
        public double[] point(int index) {
            return new double[] {
                longitudes[index % longitudes.length], latitudes[index / longitudes.length], values[index]
            };
        }

        /** Angles are compared round the circle. */
        static int nearest(double[] axis, double angle) {
            int best = 0;
            for (int i = 1; i < axis.length; i++) {
                best = distance(axis[i], angle) < distance(axis[best], angle) ? i : best;
            }
            return distance(axis[best], angle) <= distance(axis[1], axis[0]) ? best : -1;
        }

        private static double distance(double a, double b) {
            double turns = (a - b) / 360;
            return 360 * Math.abs(turns - Math.rint(turns));
        }

        /** Size, extent and range, in words. */
        @Override
        public String toString() {
            DoubleSummaryStatistics range =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            return String.format(
                    Locale.ROOT,
                    "%d x %d, latitude %.3f to %.3f, longitude %.3f to %.3f, values %.6g to %.6g, %d missing",
                    latitudes.length,
                    longitudes.length,
                    latitudes[0],
                    latitudes[latitudes.length - 1],
                    longitudes[0],
                    longitudes[longitudes.length - 1],
                    range.getMin(),
                    range.getMax(),
                    values.length - range.getCount());
        }
    }

    /** Opens a netCDF or text grid, as its content shows. */
    static GridFile open(Path file) {
        return isNetcdf(file) ? new NetcdfGrids(file) : new TextGrid(file);
    }

    static boolean isNetcdf(Path file) {
        try (InputStream in = InputFiles.open(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).matches("(?s)CDF[\\x01-\\x05]|\\x89HDF");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** The variables that have latitude and longitude. */
    List<String> variables();

    /** Empty where the file does not state it. */
    String unit(String variable);

    /** A single {@link Interval#UNDATED} where the file has no time. */
    List<Interval> times(String variable);

    Slice read(String variable, int time);

    @Override
    void close();
}
