package org.oblate.core.slepian;

import java.util.List;
import java.util.Locale;
import org.oblate.core.text.InputException;

/**
 * A part of the sphere that is symmetric about the Earth's axis.
 *
 * @param gap the radius of a polar cap in degrees: 6.7 for an orbit inclined 96.7°
 */
public record Region(Shape shape, double gap) {

    /** The belt is what the two caps leave. */
    public enum Shape {
        BELT,
        CAPS,
        NORTH_CAP,
        SOUTH_CAP
    }

    public Region {
        InputException.require(
                gap > 0 && gap < 90, "the polar gap's radius must be between 0 and 90 degrees, not " + gap);
    }

    public static Region belt(double gap) {
        return new Region(Shape.BELT, gap);
    }

    double edge() {
        return Math.cos(Math.toRadians(gap));
    }

    /** Whether it mirrors in the equator, so that degrees of different parity are orthogonal over it. */
    boolean isMirrored() {
        return shape == Shape.BELT || shape == Shape.CAPS;
    }

    /** Its share of the sphere. */
    public double area() {
        return shape == Shape.BELT ? edge() : (1 - edge()) / (isMirrored() ? 1 : 2);
    }

    /** Its stretches of cos θ, each from and to. */
    List<double[]> stretches() {
        return switch (shape) {
            case BELT -> List.of(new double[] {-edge(), edge()});
            case CAPS -> List.of(new double[] {-1, -edge()}, new double[] {edge(), 1});
            case NORTH_CAP -> List.of(new double[] {edge(), 1});
            case SOUTH_CAP -> List.of(new double[] {-1, -edge()});
        };
    }

    @Override
    public String toString() {
        return (shape == Shape.BELT
                        ? "the belt between polar caps"
                        : shape == Shape.CAPS
                                ? "both polar caps"
                                : "the " + shape.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                + " of " + gap + "°";
    }
}
