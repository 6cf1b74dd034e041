package org.oblate.loading.effects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Column;
import org.oblate.core.table.Header;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.loading.earth.Place;

/** A named place. */
public record Station(String name, Place place) {
    private static final List<String> NAME_COLUMNS = List.of("name", "station", "site", "id", "code", "point");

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
                cells -> Cells.countNumeric(cells) >= 2)) {
            if (!table.hasNext()) {
                throw new InputException(
                        file, "holds no points; expected lines of name, longitude, latitude and height");
            }
            boolean gridTitle = skipGridTitle(table);
            dropLooseHeader(table);
            List<Station> stations = read(table);
            if (stations.isEmpty()) {
                throw new InputException(file, "holds no points below its title");
            }
            if (table.header().isAbsent()
                    && !gridTitle
                    && stations.stream().allMatch(each -> Math.abs(each.place.longitude()) <= 90)) {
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

    /** A title such as "longitude and latitude of the sites" names no columns, and does no harm in the usual order. */
    private static void dropLooseHeader(TableReader table) {
        Header header = table.header();
        if (header.isAbsent()
                || !table.hasNext()
                || header.names().size() <= table.peek().cells().size()) {
            return;
        }
        if (header.find(Column.LATITUDE, 0).index()
                < header.find(Column.LONGITUDE, 0).index()) {
            throw header.error(
                    "latitude comes before longitude here, and the words do not match the columns one for one");
        }
        if (!header.has(Column.HEIGHT) || header.find(Column.HEIGHT, 0).factor() == 1) {
            table.rename(List.of());
        }
    }

    private static List<Station> read(TableReader table) {
        Header header = table.header();
        Column.Found longitude = header.find(Column.LONGITUDE, 1);
        Column.Found latitude = header.find(Column.LATITUDE, 2);
        Column.Found height = header.find(Column.HEIGHT, 3);
        int nameColumn = header.isAbsent() ? 0 : nameColumn(header);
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
            stations.add(new Station(name, place));
        });
        return stations;
    }

    /** Negative where there is none, and the points are numbered. */
    private static int nameColumn(Header header) {
        List<Integer> others = header.others(Column.LONGITUDE, Column.LATITUDE, Column.HEIGHT);
        return NAME_COLUMNS.stream()
                .flatMap(word -> others.stream()
                        .filter(index -> header.names().get(index).contains(word)))
                .findFirst()
                .orElse(others.isEmpty() ? -1 : others.get(0));
    }
}
