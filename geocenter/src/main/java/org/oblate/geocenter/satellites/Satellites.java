package org.oblate.geocenter.satellites;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.oblate.core.table.Row;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.orbit.forces.Sphere;

/** The satellites whose ranges can be used: nine built in, and what a user's table changes or adds. Immutable. */
public final class Satellites {
    private static final List<String> COLUMNS = List.of(
            "satellite", "station", "centre_of_mass_m", "mass_kg", "area_m2", "reflectivity", "norad_id", "sp3_id");

    private final Map<String, Satellite> byName = new LinkedHashMap<>();

    private Satellites() {}

    /** Masses and sizes are those of the ILRS mission pages. Centre-of-mass values are typical of today's stations. */
    public static Satellites builtIn() {
        Satellites all = new Satellites();
        all.add("lageos1", "lageos", 7603901, 8820, "L51", sphere(406.965, 0.300, 1.13), 0.246, 0);
        all.add("lageos2", "lageos", 9207002, 22195, "L52", sphere(405.38, 0.300, 1.12), 0.246, 0);
        all.add("etalon1", "etalon", 8900103, 19751, "L53", sphere(1415, 0.647, 1.24), 0.576, 0.015);
        all.add("etalon2", "etalon", 8903903, 20026, "L54", sphere(1415, 0.647, 1.24), 0.576, 0.015);
        all.add("lares", "lares", 1200601, 38077, "L60", sphere(386.8, 0.182, 1.07), 0.131, 0.003);
        all.add("lares2", "lares2", 2208001, 53105, "L67", sphere(294.8, 0.212, 1.07), 0.174, 0.003);
        all.add("starlette", "starlette", 7501001, 7646, "L55", sphere(47.295, 0.120, 1.13), 0.078, 0.003);
        all.add("stella", "starlette", 9306102, 22824, "L56", sphere(48.0, 0.120, 1.13), 0.078, 0.003);
        all.add("ajisai", "ajisai", 8606101, 16908, "L50", sphere(685, 1.075, 1.03), 0.993, 0.020);
        return all;
    }

    private static Sphere sphere(double mass, double radius, double reflectivity) {
        return new Sphere(mass, Math.PI * radius * radius, reflectivity);
    }

    private void add(
            String name,
            String family,
            int ilrsId,
            int noradId,
            String sp3Id,
            Sphere sphere,
            double centreOfMass,
            double spread) {
        byName.put(name, new Satellite(name, family, ilrsId, noradId, sp3Id, sphere, centreOfMass, spread, Map.of()));
    }

    public List<Satellite> all() {
        return List.copyOf(byName.values());
    }

    /** By name, in any case and with or without a hyphen. */
    public Optional<Satellite> named(String name) {
        return Optional.ofNullable(byName.get(plain(name)));
    }

    /** By ILRS number, or else by name. */
    public Optional<Satellite> find(int ilrsId, String name) {
        return byName.values().stream()
                .filter(satellite -> satellite.ilrsId() == ilrsId)
                .findFirst()
                .or(() -> named(name));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /**
     * With the rows of a table. Its header names any of satellite, station, centre_of_mass_m, mass_kg, area_m2,
     * reflectivity, norad_id and sp3_id. A row with a station sets the centre of mass there alone. Cells that are empty or
     * {@code -} change nothing.
     */
    public Satellites with(Path table) {
        Satellites changed = new Satellites();
        changed.byName.putAll(byName);
        try (TableReader rows = TableReader.open(table, header -> header.has("satellite"), cells -> false)) {
            if (!rows.hasHeader()) {
                throw new InputException(table, "has no header that names a column satellite");
            }
            if (!COLUMNS.containsAll(rows.header().names())) {
                throw new InputException(
                        table, "its header may name only " + COLUMNS + ", lest a mistyped column be ignored");
            }
            rows.allowShortRows();
            rows.forEach(row -> changed.apply(new Entry(row)));
        }
        return changed;
    }

    private void apply(Entry row) {
        String name = plain(row.text("satellite"));
        Satellite old = byName.getOrDefault(
                name,
                new Satellite(
                        name, name, 0, 0, "L99", new Sphere(Double.NaN, Double.NaN, 1.1), Double.NaN, 0.003, Map.of()));
        Sphere sphere = new Sphere(
                row.number("mass_kg", old.sphere().mass(), 0.1, 1e5),
                row.number("area_m2", old.sphere().area(), 1e-4, 100),
                row.number("reflectivity", old.sphere().reflectivity(), 0, 2));
        double centre = row.number("centre_of_mass_m", old.centreOfMass(), -1, 2);
        String station = row.text("station").replaceFirst("\\.0$", "");
        Map<String, Double> byStation = new HashMap<>(old.byStation());
        if (!station.isEmpty()) {
            if (!station.matches("\\d{4}") || !sphere.equals(old.sphere())) {
                throw row.line().error("a row for a station needs its four digits, and can set centre_of_mass_m alone");
            }
            byStation.put(station, centre);
            centre = old.centreOfMass();
        }
        if (name.isEmpty() || Double.isNaN(centre + sphere.mass() + sphere.area())) {
            throw row.line()
                    .error("the satellite '" + name
                            + "' is not built in, so its first row needs centre_of_mass_m, mass_kg and area_m2");
        }
        String sp3Id =
                row.text("sp3_id").isEmpty() ? old.sp3Id() : row.text("sp3_id").toUpperCase(Locale.ROOT);
        if (!sp3Id.matches("[A-Z]\\d\\d")) {
            throw row.line().error("sp3_id is '" + sp3Id + "'; expected a letter and two digits");
        }
        byName.put(
                name,
                new Satellite(
                        name,
                        old.family(),
                        old.ilrsId(),
                        (int) row.number("norad_id", old.noradId(), 1, 1e6),
                        sp3Id,
                        sphere,
                        centre,
                        old.spread(),
                        byStation));
    }

    private record Entry(Row cells) {
        Line line() {
            return cells.line();
        }

        String text(String column) {
            return cells.text(column).equals("-") ? "" : cells.text(column);
        }

        double number(String column, double otherwise, double low, double high) {
            if (text(column).isEmpty()) {
                return otherwise;
            }
            double value = cells.number(column);
            if (value < low || value > high) {
                throw line().error(column + " is " + value + "; expected " + low + " to " + high);
            }
            return value;
        }
    }
}
