package org.oblate.geocenter.satellites;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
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
 * @param byStation centre-of-mass values for single stations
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
        Map<String, Double> byStation) {

    public Satellite {
        byStation = Collections.unmodifiableMap(new TreeMap<>(byStation));
    }

    public double centreOfMass(String station) {
        return byStation.getOrDefault(station, centreOfMass);
    }
}
