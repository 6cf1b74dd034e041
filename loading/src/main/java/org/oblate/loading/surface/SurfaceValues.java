package org.oblate.loading.surface;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.oblate.core.table.Column;
import org.oblate.core.table.Header;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.loading.earth.Place;
import org.oblate.loading.grids.GridFile;

/**
 * One file's observations of one kind.
 *
 * @param missing how many points had no value, or no positive sigma
 * @param repeated how many were left out for giving the same value at the same place again
 */
public record SurfaceValues(Path file, SurfaceKind kind, List<Point> points, long missing, long repeated) {

    /** Value and sigma are in the kind's unit. */
    public record Point(Place place, double value, double sigma) {}

    public SurfaceValues {
        points = List.copyOf(points);
    }

    /**
     * Reads a table with named columns, or a netCDF grid.
     *
     * @param kind needed only if the file's names do not say
     * @param sigma for all points, in place of the file's
     */
    public static SurfaceValues read(Path file, Optional<SurfaceKind> kind, OptionalDouble sigma) {
        Collected collected = new Collected(file, sigma);
        SurfaceKind found = GridFile.isNetcdf(file) ? collected.readGrid(kind) : collected.readTable(kind);
        if (collected.points.isEmpty()) {
            throw new InputException(file, "holds no point with a value and a positive sigma");
        }
        double largest = found == SurfaceKind.GEOID ? 200 : 2000;
        collected.points.stream()
                .filter(point -> Math.abs(point.value) > largest || Math.abs(point.value) == 999)
                .findFirst()
                .ifPresent(point -> {
                    throw new InputException(
                            file,
                            "has " + point.value + " " + found.unit() + " at " + point.place
                                    + ", more than the Earth has anywhere; check the unit, and write NaN for missing values");
                });
        return new SurfaceValues(file, found, List.copyOf(collected.points), collected.missing, collected.repeated);
    }

    /** Those at least this many degrees from the equator. */
    public SurfaceValues polewardOf(double latitude) {
        return new SurfaceValues(
                file,
                kind,
                points.stream()
                        .filter(point -> Math.abs(point.place.latitude()) >= latitude)
                        .toList(),
                missing,
                repeated);
    }

    private static final class Collected {
        final Path file;
        final OptionalDouble stated;
        final Set<Point> points = new LinkedHashSet<>();
        long missing;
        long repeated;

        Collected(Path file, OptionalDouble stated) {
            this.file = file;
            this.stated = stated;
        }

        private void add(Place place, double value, double sigma) {
            if (Double.isFinite(value) && sigma > 0) {
                repeated += points.add(new Point(
                                new Place(
                                        place.longitude() - 360 * Math.floor(place.longitude() / 360),
                                        place.latitude(),
                                        place.height()),
                                value,
                                sigma))
                        ? 0
                        : 1;
            } else {
                missing++;
            }
        }

        private SurfaceKind choose(Optional<SurfaceKind> wanted, Predicate<SurfaceKind> named) {
            List<SurfaceKind> kinds =
                    Stream.of(SurfaceKind.values()).filter(named).toList();
            if (wanted.isPresent() ? !kinds.isEmpty() && !kinds.contains(wanted.get()) : kinds.size() != 1) {
                throw new InputException(
                        file,
                        "names "
                                + (kinds.isEmpty()
                                        ? "none of "
                                                + Stream.of(SurfaceKind.values())
                                                        .map(SurfaceKind::column)
                                                        .toList()
                                        : kinds.stream()
                                                .map(SurfaceKind::variable)
                                                .toList())
                                + "; --quantity must say which it holds");
            }
            return wanted.orElseGet(() -> kinds.get(0));
        }

        private void requireSigmas(boolean inFile, String name) {
            if (stated.isEmpty() && !inFile) {
                throw new InputException(file, "has no sigmas (" + name + "); give one for all points with --sigma");
            }
        }

        SurfaceKind readTable(Optional<SurfaceKind> wanted) {
            try (TableReader table = TableReader.open(
                    file,
                    header -> header.has(Column.LATITUDE) && header.names().size() > 2,
                    cells -> false)) {
                if (!table.hasHeader()) {
                    throw new InputException(file, "has no header that names a column latitude or lat");
                }
                Header header = table.header();
                SurfaceKind kind = choose(wanted, each -> header.has(each.column()));
                if (header.names().stream()
                        .anyMatch(name ->
                                name.matches("h|h_k?m|(hgt|height|elev|alt|ell).*") && !name.matches("height_k?m"))) {
                    throw new InputException(
                            file, "has a column of heights that is not height_m, in metres above the ellipsoid");
                }
                String column = header.has(kind.column()) ? kind.column() : "value";
                if (!header.has(column)) {
                    throw header.error("the header has neither " + kind.column() + " nor value");
                }
                String sigmas = header.has(column + "_sigma") ? column + "_sigma" : "sigma";
                requireSigmas(header.has(sigmas), column + "_sigma or sigma");
                Column.Found longitude = header.find(Column.LONGITUDE, 0);
                Column.Found latitude = header.find(Column.LATITUDE, 1);
                Optional<Column.Found> height =
                        header.has(Column.HEIGHT) ? Optional.of(header.find(Column.HEIGHT, 2)) : Optional.empty();
                table.forEach(row -> add(
                        new Place(
                                row.number(longitude),
                                row.latitude(latitude),
                                height.map(row::number).orElse(0.0)),
                        row.optional(column),
                        stated.orElseGet(() -> row.optional(sigmas))));
                return kind;
            }
        }

        SurfaceKind readGrid(Optional<SurfaceKind> wanted) {
            try (GridFile grids = GridFile.open(file)) {
                List<String> names = grids.variables().stream()
                        .filter(name -> !name.endsWith("sigma"))
                        .toList();
                SurfaceKind kind = choose(wanted, each -> names.contains(each.variable()));
                if (!names.contains(kind.variable()) && names.size() != 1) {
                    throw new InputException(
                            file, "has the variables " + names + "; expected one alone, or " + kind.variable());
                }
                String name = names.contains(kind.variable()) ? kind.variable() : names.get(0);
                if (!grids.unit(name)
                                .matches("(?i)|" + (kind == SurfaceKind.GEOID ? "m|met(er|re)s?" : "mgals?|milligals?"))
                        || grids.times(name).size() != 1) {
                    throw new InputException(
                            file,
                            name + " is in '" + grids.unit(name) + "' at "
                                    + grids.times(name).size() + " time(s); expected " + kind.unit() + " at one");
                }
                requireSigmas(grids.variables().contains(name + "_sigma"), name + "_sigma");
                GridFile.Slice values = grids.read(name, 0);
                GridFile.Slice sigmas = stated.isPresent() ? values : grids.read(name + "_sigma", 0);
                for (int i = 0; i < values.size(); i++) {
                    double[] point = values.point(i);
                    add(new Place(point[0], point[1], 0), point[2], stated.orElse(sigmas.point(i)[2]));
                }
                return kind;
            }
        }
    }
}
