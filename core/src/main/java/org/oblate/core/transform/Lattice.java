package org.oblate.core.transform;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.oblate.core.text.InputException;

/**
 * The points of a global grid: rows from north to south, and columns eastwards at equal steps. Values on it are stored
 * by rows.
 *
 * @param firstLongitude in degrees
 */
public record Lattice(Kind kind, int rows, int columns, double firstLongitude) {
    /** Where the rows lie. */
    public enum Kind {
        /** Equally spaced, half a step from the poles. */
        CENTRES,
        /** Equally spaced, with a row on each pole. */
        NODES,
        /** At the zeros of a Legendre polynomial. */
        GAUSSIAN
    }

    public Lattice {
        InputException.require(
                rows >= 3 && columns >= 4 && (long) rows * columns <= 200_000_000L,
                "a global grid of " + rows + " by " + columns + " points is too small or too large");
    }

    /** Square cells, from 180° W. */
    public static Lattice ofCells(int rows) {
        return new Lattice(Kind.CENTRES, rows, 2 * rows, -180 + 90.0 / rows);
    }

    public int size() {
        return rows * columns;
    }

    /** The highest degree that the points determine. */
    public int maxDegree() {
        return Math.min(rows - (kind == Kind.NODES ? 2 : 1), (columns - 1) / 2);
    }

    public double longitudeDegrees(int column) {
        return firstLongitude + column * 360.0 / columns;
    }

    /** The index of the point nearest to a place in degrees, for rows of {@link Kind#CENTRES}. */
    public int cellAt(double longitude, double latitude) {
        int row = Math.max(0, Math.min(rows - 1, (int) ((90 - latitude) * rows / 180)));
        return row * columns + Math.floorMod(Math.round((longitude - firstLongitude) * columns / 360), columns);
    }

    /** In radians. */
    public double[] colatitudes() {
        return IntStream.range(0, rows)
                .mapToDouble(row -> switch (kind) {
                    case CENTRES -> Math.PI * (row + 0.5) / rows;
                    case NODES -> Math.PI * row / (rows - 1);
                    case GAUSSIAN -> gaussian(row)[0];
                })
                .toArray();
    }

    public double[] latitudesDegrees() {
        return Arrays.stream(colatitudes())
                .map(colatitude -> 90 - Math.toDegrees(colatitude))
                .toArray();
    }

    /** Quadrature weights of the rows, which add up to 1: Fejér's, Clenshaw and Curtis's, or Gauss's. */
    public double[] rowWeights() {
        double[] colatitudes = colatitudes();
        return IntStream.range(0, rows)
                .mapToDouble(row -> {
                    double sum = 0;
                    for (int k = 0; kind != Kind.GAUSSIAN && k < rows; k += 2) {
                        sum += seriesWeight(k, row) * Math.cos(k * colatitudes[row]) / (1.0 - (double) k * k);
                    }
                    return kind == Kind.GAUSSIAN ? gaussian(row)[1] : sum;
                })
                .toArray();
    }

    /** The mean over the sphere of the value at each point's index. */
    public double mean(IntToDoubleFunction value) {
        double[] weights = rowWeights();
        return IntStream.range(0, size())
                        .mapToDouble(i -> weights[i / columns] * value.applyAsDouble(i))
                        .sum()
                / columns;
    }

    /** Term k of the cosine or sine series through equally spaced rows takes a row's value times this and cos or sin kθ. */
    double seriesWeight(int k, int row) {
        int steps = kind == Kind.NODES ? rows - 1 : rows;
        boolean endRow = kind == Kind.NODES && (row == 0 || row == steps);
        return (k == 0 || k == steps ? 1.0 : 2.0) / steps / (endRow ? 2 : 1);
    }

    /** Colatitude and weight, by Newton's method. */
    private double[] gaussian(int row) {
        double theta = Math.PI * (row + 0.75) / (rows + 0.5);
        double slope = 0;
        for (int iteration = 0; iteration < 6; iteration++) {
            double x = Math.cos(theta);
            double before = 1;
            double value = x;
            for (int n = 2; n <= rows; n++) {
                double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                before = value;
                value = next;
            }
            slope = rows * (x * value - before) / Math.sin(theta);
            theta -= value / slope;
        }
        return new double[] {theta, 1 / (slope * slope)};
    }
}
