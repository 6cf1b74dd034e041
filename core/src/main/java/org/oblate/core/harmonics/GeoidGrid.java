package org.oblate.core.harmonics;

/** Geoid heights of a field, or of a difference of fields, in the spherical approximation. */
public final class GeoidGrid {
    private GeoidGrid() {}

    /**
     * Heights in m at the centres of square cells: {@code rows} rows from south to north, and twice as many columns
     * eastwards from 180° W.
     */
    public static double[][] heights(GravityField field, int rows) {
        int degree = field.maxDegree();
        double step = Math.PI / rows;
        Legendre legendre = new Legendre(degree);
        double[][] grid = new double[rows][2 * rows];
        for (int row = 0; row < rows; row++) {
            legendre.evaluate(Math.PI - (row + 0.5) * step);
            for (int m = 0; m <= degree; m++) {
                double c = 0;
                double s = 0;
                for (int n = m; n <= degree; n++) {
                    c += legendre.value(n, m) * field.value(Coefficient.c(n, m));
                    s += m == 0 ? 0 : legendre.value(n, m) * field.value(Coefficient.s(n, m));
                }
                for (int column = 0; column < 2 * rows; column++) {
                    double angle = m * ((column + 0.5) * step - Math.PI);
                    grid[row][column] += field.conventions().radius() * (c * Math.cos(angle) + s * Math.sin(angle));
                }
            }
        }
        return grid;
    }
}
