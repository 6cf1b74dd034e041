package org.oblate.loading.grids;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.oblate.core.table.Cells;
import org.oblate.core.table.Column;
import org.oblate.core.table.Row;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;

/** Reads the rings of an outline, each as pairs of longitude and latitude. */
final class OutlineFile {
    private final Path file;
    private final List<List<double[]>> rings = new ArrayList<>();

    private OutlineFile(Path file) {
        this.file = file;
    }

    static List<List<double[]>> read(Path file) {
        OutlineFile outline = new OutlineFile(file);
        if (TextInput.head(file, 1).get(0).stripLeading().startsWith("{")) {
            outline.readGeoJson();
        } else {
            outline.readText();
        }
        return outline.rings;
    }

    private void readGeoJson() {
        try {
            collect(new ObjectMapper().readTree(TextInput.readAll(file)), false);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr())
                            + ": is not valid GeoJSON: " + e.getOriginalMessage(),
                    e);
        }
    }

    private void collect(JsonNode node, boolean inPolygon) {
        if (inPolygon && node.path(0).path(0).isNumber()) {
            rings.add(node.valueStream()
                    .map(point -> new double[] {
                        point.path(0).asDouble(Double.NaN), point.path(1).asDouble(Double.NaN)
                    })
                    .toList());
        } else {
            node.forEach(child ->
                    collect(child, inPolygon || node.path("type").asText().endsWith("Polygon")));
        }
    }

    private void readText() {
        try (TableReader table = TableReader.open(
                file,
                header -> header.has(Column.LONGITUDE) && header.has(Column.LATITUDE),
                cells -> !cells.isEmpty()
                        && Cells.looksNumeric(cells.get(0))
                        && (cells.size() == 1 || Cells.looksNumeric(cells.get(1))))) {
            if (!table.hasNext()) {
                return;
            }
            if (isCount(table.peek().cells())
                    && !(table.hasHeader()
                            && table.peek().cells().size()
                                    == table.header().names().size())) {
                table.rename(List.of());
                readBln(table);
            } else {
                readPoints(table);
            }
        }
    }

    /** BLN starts each ring with its count of points, and perhaps a flag of 0 or 1 and a name. */
    private static boolean isCount(List<String> cells) {
        return cells.get(0).matches("\\d+")
                && (cells.size() == 1 || cells.get(1).matches("[01]"));
    }

    private void readBln(TableReader table) {
        Column.Found longitude = table.header().find(Column.LONGITUDE, 0);
        Column.Found latitude = table.header().find(Column.LATITUDE, 1);
        while (table.hasNext()) {
            Row start = table.next(1);
            int count = start.line().parseInteger(start.cells().get(0), "the count of the polygon's points");
            List<double[]> ring = new ArrayList<>();
            while (ring.size() < count && table.hasNext()) {
                Row row = table.next(1);
                ring.add(new double[] {row.number(longitude), row.latitude(latitude)});
            }
            if (count < 3 || ring.size() < count) {
                throw start.line()
                        .error("a BLN polygon declares " + count + " points, and " + ring.size()
                                + " lines follow; each polygon starts with its count");
            }
            rings.add(ring);
        }
    }

    /** As in GMT and MATLAB, a line that starts with > or holds only NaN ends a ring. */
    private void readPoints(TableReader table) {
        Column.Found longitude = table.header().find(Column.LONGITUDE, 0);
        Column.Found latitude = table.header().find(Column.LATITUDE, 1);
        List<double[]> ring = new ArrayList<>();
        while (table.hasNext()) {
            List<String> cells = table.peek().cells();
            if (cells.get(0).startsWith(">") || cells.stream().allMatch("nan"::equalsIgnoreCase)) {
                table.skip();
                end(ring);
            } else {
                Row row = table.next();
                ring.add(new double[] {row.number(longitude), row.latitude(latitude)});
            }
        }
        end(ring);
        if (table.header().isAbsent()
                && rings.stream().flatMap(List::stream).allMatch(point -> Math.abs(point[0]) <= 90)) {
            throw new InputException(
                    file,
                    "has no header, and either column could be the latitude; put lon,lat or lat,lon above the rows");
        }
    }

    private void end(List<double[]> ring) {
        if (!ring.isEmpty()) {
            InputException.require(ring.size() >= 3, file + ": has a ring of only " + ring.size() + " point(s)");
            rings.add(List.copyOf(ring));
            ring.clear();
        }
    }
}
