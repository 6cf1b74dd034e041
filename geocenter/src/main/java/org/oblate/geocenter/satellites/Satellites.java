package org.oblate.geocenter.satellites;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.oblate.core.table.Dates;
import org.oblate.core.table.Row;
import org.oblate.core.table.TableReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.orbit.forces.Sphere;

/** The satellites whose ranges can be used: nine built in, and what a user's table changes or adds. Immutable. */
public final class Satellites {
    private static final List<String> COLUMNS = List.of(
            "satellite",
            "station",
            "start",
            "end",
            "wavelength_nm",
            "wavelength",
            "centre_of_mass_m",
            "mass_kg",
            "area_m2",
            "reflectivity",
            "norad_id",
            "sp3_id");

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
     * With the rows of a table. Its header names any of satellite, station, start, end, wavelength_nm, centre_of_mass_m,
     * mass_kg, area_m2, reflectivity, norad_id and sp3_id. A row with a station, a date or a wavelength sets the centre of
     * mass for those ranges alone, and the most specific row wins. Cells that are empty or {@code -} change nothing.
     */
    public Satellites with(Path table) {
        Satellites changed = copy();
        Dates dates = new Dates();
        Map<String, List<Given>> given = new LinkedHashMap<>();
        try (TableReader rows = TableReader.open(table, header -> header.has("satellite"), cells -> false)) {
            if (!rows.hasHeader()) {
                throw new InputException(table, "has no header that names a column satellite");
            }
            if (!COLUMNS.containsAll(rows.header().names())) {
                throw new InputException(
                        table, "its header may name only " + COLUMNS + ", lest a mistyped column be ignored");
            }
            if (rows.header().has("wavelength") && rows.header().has("wavelength_nm")) {
                throw rows.header().error("the columns wavelength and wavelength_nm could each be the wavelength");
            }
            rows.allowShortRows();
            rows.forEach(row -> changed.apply(new Entry(row, dates), given));
        }
        given.values().forEach(Satellites::refuseAmbiguity);
        return changed;
    }

    /**
     * With one of the ILRS's tables of centre-of-mass values by station, date and wavelength. Its name tells the satellite,
     * as {@code com_lg1.dat} does. Rows that contradict each other are an error only for a range that both hold for.
     */
    public Satellites withCentreOfMass(Path file) {
        Satellites changed = copy();
        for (Satellite each : IlrsCentreOfMass.satellitesOf(file, this)) {
            changed.byName.put(each.name(), each.withMore(IlrsCentreOfMass.read(file, each)));
        }
        return changed;
    }

    private Satellites copy() {
        Satellites copy = new Satellites();
        copy.byName.putAll(byName);
        return copy;
    }

    /** A third row, for just the ranges that two others share, settles it. */
    private static void refuseAmbiguity(List<Given> ofOneSatellite) {
        for (int i = 0; i < ofOneSatellite.size(); i++) {
            CentreOfMassRow row = ofOneSatellite.get(i).row;
            for (Given earlier : ofOneSatellite.subList(0, i)) {
                if (row.contradicts(earlier.row)
                        && ofOneSatellite.stream()
                                .noneMatch(third ->
                                        third.row.refines(row) && third.row.hasScopeOf(row.sharedWith(earlier.row)))) {
                    throw ofOneSatellite
                            .get(i)
                            .line
                            .error("this row and " + earlier.row.place()
                                    + " overlap with different centres of mass, and neither is the more specific"
                                    + (row.start().plusDays(1).equals(earlier.row.end())
                                            ? "; an end date includes its day"
                                            : ""));
                }
            }
        }
    }

    static void requireSign(Line line, String what, double centreOfMass) {
        if (centreOfMass < 0) {
            throw line.error(what + " is " + centreOfMass
                    + ", which has the wrong sign: the value is added to the measured range, so it is never negative");
        }
    }

    private void apply(Entry row, Map<String, List<Given>> given) {
        String name = plain(row.text("satellite"));
        Satellite old = byName.getOrDefault(
                name,
                new Satellite(
                        name, name, 0, 0, "L99", new Sphere(Double.NaN, Double.NaN, 1.1), Double.NaN, 0.003, Map.of()));
        Sphere sphere = new Sphere(
                row.number("mass_kg", old.sphere().mass(), 0.1, 1e5),
                row.number("area_m2", old.sphere().area(), 1e-4, 100),
                row.number("reflectivity", old.sphere().reflectivity(), 0, 2));
        CentreOfMassRow stated = row.centreOfMass(old.centreOfMass());
        boolean forAll = stated.station().isEmpty() && stated.isPlain();
        if (!forAll && (!stated.station().matches("(\\d{4})?") || !sphere.equals(old.sphere()))) {
            throw row.line()
                    .error(
                            stated.isPlain()
                                    ? "a row for a station needs its four digits, and can set centre_of_mass_m alone"
                                    : "a row with a date or wavelength can set centre_of_mass_m alone, and its station has four digits");
        }
        double centre = forAll ? stated.value() : old.centreOfMass();
        Map<String, Double> byStation = new HashMap<>(old.byStation());
        List<CentreOfMassRow> limited = new ArrayList<>(old.rows());
        if (!stated.isPlain()) {
            limited.removeIf(stated::hasScopeOf);
            limited.add(stated);
            given.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Given(stated, row.line()));
        } else if (!forAll) {
            // Among rows without date or wavelength, the last wins.
            byStation.put(stated.station(), stated.value());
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
                        byStation,
                        limited));
    }

    private record Given(CentreOfMassRow row, Line line) {}

    private record Entry(Row cells, Dates dates) {
        CentreOfMassRow centreOfMass(double otherwise) {
            boolean stated = !text("centre_of_mass_m").isEmpty();
            if (stated) {
                requireSign(line(), "centre_of_mass_m", cells.number("centre_of_mass_m"));
            }
            CentreOfMassRow row = new CentreOfMassRow(
                    text("station").replaceFirst("\\.0$", ""),
                    date("start").map(Dates.Spelled::start).orElse(LocalDateTime.MIN),
                    date("end").map(Entry::after).orElse(LocalDateTime.MAX),
                    number(cells.has("wavelength") ? "wavelength" : "wavelength_nm", 0, 300, 2000),
                    number("centre_of_mass_m", otherwise, 0, 2),
                    line().place());
            if (!row.start().isBefore(row.end())) {
                throw line().error("the end, " + text("end") + ", is not after the start, " + text("start"));
            }
            if (!stated && !row.isPlain()) {
                throw line().error("a row with a date or wavelength needs centre_of_mass_m");
            }
            return row;
        }

        private Optional<Dates.Spelled> date(String column) {
            return Optional.of(text(column))
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> dates.parse(line(), cell)
                            .orElseThrow(() ->
                                    line().error(column + " is '" + cell + "'; expected a date such as 2020-03-14")));
        }

        /** Spreadsheets save a day with the time 00:00, so that includes its day too. */
        private static LocalDateTime after(Dates.Spelled end) {
            if (end.precision() == Dates.Precision.MONTH) {
                return end.start().plusMonths(1);
            }
            return end.start().toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? end.start().plusDays(1)
                    : end.start();
        }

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
