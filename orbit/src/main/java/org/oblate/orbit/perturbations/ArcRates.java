package org.oblate.orbit.perturbations;

import java.util.List;

/**
 * The rates of an arc's mean elements.
 *
 * @param rawNode the node's drift in rad/s as it is, with all forces in it
 * @param rates of node, perigee and eccentricity, due to the zonals alone
 */
public record ArcRates(ElementArc arc, double rawNode, List<ObservedRate> rates) {}
