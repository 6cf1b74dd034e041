package org.oblate.geocenter.satellites;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oblate.core.text.InputException;
import org.oblate.orbit.forces.Sphere;

/**
 * A spherical laser-ranging target.
 *
 * @param name as in CRD files, such as {@code lageos1}
 * @param family satellites of one design share a station's range bias and weight
 * @param noradId the number in two-line elements; 0 if unknown
 * @param sp3Id the identifier in orbit files, such as L51
 * @param centreOfMass how far in m the centre of mass lies behind the reflection
 * @param spread how much that differs between laser systems beyond what LAGEOS shows, in m
 * @param byStation centre-of-mass values for single stations, at any date and wavelength
 * @param rows centre-of-mass values for some dates or one wavelength
 */
public record Satellite(
        String name,
        String family,
        int ilrsId,
        int noradId,
        String sp3Id,
        Sphere sphere,
        double centreOfMass,
        double spread,
        Map<String, Double> byStation,
        List<CentreOfMassRow> rows) {

    public Satellite {
        byStation = Collections.unmodifiableMap(new TreeMap<>(byStation));
        rows = List.copyOf(rows);
    }

    /** With no values by date or wavelength. */
    public Satellite(
            String name,
            String family,
            int ilrsId,
            int noradId,
            String sp3Id,
            Sphere sphere,
            double centreOfMass,
            double spread,
            Map<String, Double> byStation) {
        this(name, family, ilrsId, noradId, sp3Id, sphere, centreOfMass, spread, byStation, List.of());
    }

    /** Leaves aside the values by date or wavelength. */
    public double centreOfMass(String station) {
        return byStation.getOrDefault(station, centreOfMass);
    }

    /**
     * The most specific value for a range at this time in UTC and wavelength in nm.
     *
     * @throws InputException if two values hold, and neither is the more specific
     */
    public double centreOfMass(String station, LocalDateTime time, double wavelength) {
        return rowFor(station, time, wavelength).map(CentreOfMassRow::value).orElseGet(() -> centreOfMass(station));
    }

    /** Whether that value is the station's own, and not the satellite's. */
    public boolean hasStationValue(String station, LocalDateTime time, double wavelength) {
        return rowFor(station, time, wavelength)
                .map(row -> !row.station().isEmpty())
                .orElseGet(() -> byStation.containsKey(station));
    }

    /** Those that have a centre-of-mass value of their own, at some date and wavelength. */
    public Set<String> stations() {
        return Stream.concat(byStation.keySet().stream(), rows.stream().map(CentreOfMassRow::station))
                .filter(station -> !station.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Optional<CentreOfMassRow> rowFor(String station, LocalDateTime time, double wavelength) {
        List<CentreOfMassRow> holding = rows.stream()
                .filter(row -> row.covers(station, time, wavelength))
                .filter(row -> !row.station().isEmpty() || !byStation.containsKey(station))
                .sorted(CentreOfMassRow.NARROWEST_FIRST)
                .toList();
        for (CentreOfMassRow other : holding) {
            if (holding.get(0).contradicts(other) && holding.stream().noneMatch(row -> row.refines(other))) {
                throw new InputException(holding.get(0).place() + " and " + other.place() + " give " + name
                        + " two centres of mass at station " + station + " on " + time.toLocalDate()
                        + ", and neither row is the more specific");
            }
        }
        return holding.stream().findFirst();
    }

    Satellite withMore(List<CentreOfMassRow> more) {
        return new Satellite(
                name,
                family,
                ilrsId,
                noradId,
                sp3Id,
                sphere,
                centreOfMass,
                spread,
                byStation,
                Stream.concat(rows.stream(), more.stream()).toList());
    }
}
