package org.oblate.geocenter.laser;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.NormalEquations;

/**
 * All that one week of ranges gives.
 *
 * @param normals of the Stokes coefficients. Every method states the geocenter as degree 1
 * @param network absent if the week's data do not carry a free network
 * @param estimates the other unknowns: force terms, slack, range biases, and any stations and Earth orientation
 * @param dailyGeocenter empty unless asked for
 * @param withoutStations for each core station in use, what leaving it out does
 */
public record WeekSolution(
        DaySpan span,
        NormalEquations normals,
        Optional<NetworkSolution> network,
        List<FittedOrbit> orbits,
        List<Residual> residuals,
        List<Estimate> estimates,
        List<Day> dailyGeocenter,
        List<Without> withoutStations) {

    /**
     * One normal point after the fit.
     *
     * @param value observed less computed, in m
     * @param elevation in degrees
     */
    public record Residual(
            LocalDateTime time,
            String station,
            String satellite,
            boolean core,
            double elevation,
            double value,
            boolean used) {}

    /** For stations and Earth orientation, the value is the correction to the input's. */
    public record Estimate(String name, String unit, double value, double sigma) {}

    /** X, Y and Z with their sigmas, in m. */
    public record Day(LocalDate day, Vector3D geocenter, Vector3D sigma) {}

    /** How the results change when one station is left out: the geocenter in m, and C̄20. NaN where not estimated. */
    public record Without(String station, Vector3D geocenter, double c20) {}

    public WeekSolution(
            DaySpan span,
            NormalEquations normals,
            Optional<NetworkSolution> network,
            List<FittedOrbit> orbits,
            List<Residual> residuals,
            List<Estimate> estimates,
            List<Day> dailyGeocenter) {
        this(span, normals, network, orbits, residuals, estimates, dailyGeocenter, List.of());
    }

    public WeekSolution {
        withoutStations = List.copyOf(withoutStations);
        orbits = List.copyOf(orbits);
        residuals = List.copyOf(residuals);
        estimates = List.copyOf(estimates);
        dailyGeocenter = List.copyOf(dailyGeocenter);
    }
}
