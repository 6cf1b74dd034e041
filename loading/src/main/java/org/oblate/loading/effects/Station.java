package org.oblate.loading.effects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Column;
import org.oblate.core.table.Header;
import org.oblate.core.table.Row;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.loading.earth.Place;

/** A named place. */
public record Station(String name, Place place) {
    private static final List<String> NAME_COLUMNS =
            List.of("name", "(station|site|point)(_?name)?", "(station|site|point)?_?(id|code)");

    /**
     * Reads a table of name, longitude, latitude and height. Without a header they stand in that order, with the height
     * in m, as in ETideLoad's files.
     *
     * @param warn is told where the file does not show which angle is the longitude
     */
    public static List<Station> read(Path file, Consumer<String> warn) {
        // A title has at most one number; anything with more must parse, or a station would vanish.
        try (TableReader table = TableReader.open(
                file,
                header -> header.has(Column.LONGITUDE) && header.has(Column.LATITUDE),
                cells -> cells.stream()
                                .filter(cell -> cell.matches("[-+]?\\.?\\d[\\d.,]*(\\D.*)?"))
                                .count()
                        >= 2 + (Cells.countNumeric(cells) < 2 ? 1 : 0))) {
            if (!table.hasNext()) {
                throw new InputException(
                        file, "holds no points; expected lines of name, longitude, latitude and height");
            }
            boolean gridTitle = skipGridTitle(table);
            boolean described = gridTitle || table.hasHeader();
            table.preamble().stream()
                    .filter(line -> !described
                            && line.text().toLowerCase(Locale.ROOT).matches(".*\\blat.*\\blon.*")
                            && !line.text().matches("(?i).*\\blon.*\\blat.*"))
                    .forEach(line -> {
                        throw line.error(
                                "latitude comes before longitude here, and the line is no header; give each column a name of one word");
                    });
            int cells = table.hasNext() ? table.peek().cells().size() : 0;
            if (table.hasHeader() && table.header().names().size() > cells) {
                table.dropLooseHeader(Column.LONGITUDE, Column.LATITUDE, Column.HEIGHT);
            }
            List<Station> stations = read(table);
            if (stations.isEmpty()) {
                throw new InputException(file, "holds no points below its title");
            }
            if (!described && cells > 4) {
                warn.accept(
                        file + ": has no header, and " + cells
                                + " columns; the first four are taken as name, longitude and latitude in decimal degrees, and height");
            } else if (!described && stations.stream().allMatch(each -> Math.abs(each.place.longitude()) <= 90)) {
                warn.accept(
                        file
                                + ": has no header, and either angle could be the latitude; the first is taken as the longitude. Put name,lon,lat,height above the rows");
            }
            return stations;
        }
    }

    /** ETideLoad's title is the limits and steps of a grid. */
    private static boolean skipGridTitle(TableReader table) {
        List<String> cells = table.peek().cells();
        if (table.hasHeader() || cells.size() != 6 || Cells.countNumeric(cells) != 6) {
            return false;
        }
        double[] grid = cells.stream()
                .mapToDouble(cell -> table.peek().line().parseReal(cell, "a value"))
                .toArray();
        boolean isTitle = grid[0] < grid[1] && grid[2] < grid[3] && grid[4] > 0 && grid[5] > 0 && table.widthChanges();
        if (isTitle) {
            table.skip();
        }
        return isTitle;
    }

    private static List<Station> read(TableReader table) {
        Header header = table.header();
        header.names().stream()
                .filter(name -> name.matches("((lat|lon)\\w*_)?(min|sec|minutes|seconds|ns|ew|n_s|e_w|hemisphere)"))
                .forEach(name -> {
                    throw header.error("the column " + name + " holds a part of an angle; give signed decimal degrees");
                });
        Column.Found longitude = header.find(Column.LONGITUDE, 1);
        Column.Found latitude = header.find(Column.LATITUDE, 2);
        Column.Found height = header.find(Column.HEIGHT, 3);
        int nameColumn = header.isAbsent() || !table.hasNext() ? 0 : nameColumn(table.peek());
        List<Station> stations = new ArrayList<>();
        table.forEach(row -> {
            if (header.isAbsent() && row.cells().size() < 4) {
                throw row.line().error("expected name, longitude, latitude and height");
            }
            String name = nameColumn < 0 ? String.valueOf(stations.size() + 1) : row.name(nameColumn);
            Place place = new Place(row.number(longitude), row.latitude(latitude), row.number(height));
            if (Math.abs(place.longitude()) > 360) {
                throw row.line().error("the longitude is " + place.longitude() + "; expected -360 to 360 degrees");
            }
            if (place.height() == -9999 || place.height() == -99_999) {
                throw row.line().error("the height is " + place.height() + ", which looks like a fill value");
            }
            stations.add(new Station(name, place));
        });
        return stations;
    }

    /** Negative where there is none, and the points are numbered. */
    private static int nameColumn(Row first) {
        List<String> names = first.header().names();
        List<Integer> others = first.header().others(Column.LONGITUDE, Column.LATITUDE, Column.HEIGHT);
        boolean namedByIndex =
                names.get(0).isEmpty() && !Cells.looksNumeric(first.cells().get(0));
        return NAME_COLUMNS.stream()
                .flatMap(pattern ->
                        others.stream().filter(index -> names.get(index).matches(pattern)))
                .findFirst()
                .orElse(namedByIndex ? 0 : others.isEmpty() ? -1 : others.get(0));
    }
}
