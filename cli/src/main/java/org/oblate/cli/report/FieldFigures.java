package org.oblate.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.numerics.Medians;
import org.oblate.core.time.DaySpan;
import org.oblate.core.transform.OrderSums;

/** The figures of a series of gravity fields: J2, degree amplitudes, triangles of coefficients, and maps of geoid change. */
public final class FieldFigures {
    /** Below this, a table says as much as a triangle. */
    private static final int MIN_TRIANGLE_DEGREE = 8;

    private static final int MIN_MAP_DEGREE = 4;

    private record Point(DaySpan span, double j2, double sigma) {}

    private record Change(DaySpan span, GravityField field) {}

    private final List<Point> points = new ArrayList<>();
    private final List<Point> truth = new ArrayList<>();
    private final EvenSelection<Change> changes = new EvenSelection<>();
    private TideSystem tideSystem = TideSystem.UNKNOWN;

    public void add(DaySpan span, GravityField field, GravityField background) {
        changes.add(new Change(span, field.minus(background)));
        points.add(new Point(span, field.j(2), field.jSigma(2)));
        tideSystem = field.conventions().tideSystem();
    }

    /** For simulations. */
    public void addTrueJ2(DaySpan span, double j2) {
        truth.add(new Point(span, j2, 0));
    }

    private double meanJ2() {
        double weights = points.stream()
                .filter(p -> p.sigma > 0)
                .mapToDouble(p -> 1 / (p.sigma * p.sigma))
                .sum();
        return weights == 0
                ? points.get(0).j2
                : points.stream()
                                .filter(p -> p.sigma > 0)
                                .mapToDouble(p -> p.j2 / (p.sigma * p.sigma))
                                .sum()
                        / weights;
    }

    public String headline() {
        DaySpan span = points.stream().map(Point::span).reduce(DaySpan::union).orElseThrow();
        double sigma = Medians.of(points.stream().mapToDouble(Point::sigma));
        String system = tideSystem == TideSystem.UNKNOWN
                ? "tide system not stated"
                : tideSystem.keyword().replace('_', '-');
        if (sigma == 0) {
            return points.size() + " field(s), " + span + "; J2 was not estimated.";
        }
        return points.size() == 1
                ? String.format(Locale.ROOT, "J2 = %.10e ± %.1e (%s), %s.", meanJ2(), sigma, system, span)
                : String.format(
                        Locale.ROOT,
                        "Mean J2 = %.10e (%s) from %d fields, %s. A field's median sigma is %.1e.",
                        meanJ2(),
                        system,
                        points.size(),
                        span,
                        sigma);
    }

    public void addTo(Report report) {
        double mean = meanJ2();
        Figure j2 = Figure.overTime(
                "J2",
                String.format(Locale.ROOT, "Less the weighted mean, %.10e. Bars are one sigma.", mean),
                "ΔJ2 [1e-10]");
        Figure.View view = j2.view("");
        Figure.Curve estimate = view.curve("estimate");
        points.forEach(point -> estimate.add(point.span.middle(), (point.j2 - mean) * 1e10, point.sigma * 1e10));
        if (!truth.isEmpty()) {
            Figure.Curve curve = view.curve("truth");
            truth.forEach(point -> curve.add(point.span.middle(), (point.j2 - mean) * 1e10));
        }
        report.add(j2);
        Figure amplitudes = Figure.byDegree(
                "Degree amplitudes",
                "Where the change from the background lies on the error, it is noise.",
                "Geoid height [mm]",
                true);
        Figure map = Figure.map(
                "Geoid change",
                "Estimate less background, up to the last degree that stands clear of its error.",
                "mm");
        Figure triangle = Figure.triangle(
                "Coefficients",
                "The size of each coefficient's sigma, and of its change from the background. Sines are at negative orders.",
                "Order",
                "Degree");
        for (Change change : changes.kept()) {
            triangle.cells(change.span + ", sigma", change.field.sigmas());
            triangle.cells(change.span + ", change", estimatedOnly(change.field));
            addAmplitudes(amplitudes.view(change.span.toString()), change.field);
            int degree = lastClearDegree(change.field);
            double[] radius = new double[degree + 1];
            Arrays.fill(radius, change.field.conventions().radius());
            map.grid(
                    change.span + ", to degree " + degree,
                    OrderSums.onLattice(change.field.values(), radius, Figure.LATTICE),
                    1000);
        }
        report.add(amplitudes);
        if (changes.kept().get(0).field.maxDegree() >= MIN_TRIANGLE_DEGREE) {
            report.add(triangle);
        }
        report.add(map);
    }

    private static double[] estimatedOnly(GravityField change) {
        double[] values = change.values();
        double[] sigmas = change.sigmas();
        Arrays.setAll(values, i -> sigmas[i] > 0 ? values[i] : 0);
        return values;
    }

    private static void addAmplitudes(Figure.View view, GravityField change) {
        Figure.Curve signal = view.curve("estimate less background");
        Figure.Curve error = view.curve("formal error");
        for (int n = 1; n <= change.maxDegree(); n++) {
            if (change.geoidSigma(n, n) > 0) {
                signal.add(n, 1000 * change.geoidRms(n, n));
                error.add(n, 1000 * change.geoidSigma(n, n));
            }
        }
    }

    private static int lastClearDegree(GravityField change) {
        int degree = Math.min(change.maxDegree(), Figure.LATTICE.maxDegree());
        while (degree > MIN_MAP_DEGREE && change.geoidRms(degree, degree) < 2 * change.geoidSigma(degree, degree)) {
            degree--;
        }
        return degree;
    }
}
