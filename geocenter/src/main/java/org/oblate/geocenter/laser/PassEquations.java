package org.oblate.geocenter.laser;

import java.util.List;

/**
 * A pass against its satellite's fitted orbit.
 *
 * @param partials for each point, the range's derivatives for {@code unknowns}: those that act through the orbit
 */
record PassEquations(
        TrackedPass tracked, List<Sighting.Outcome> outcomes, List<Unknown> unknowns, List<double[]> partials) {}
