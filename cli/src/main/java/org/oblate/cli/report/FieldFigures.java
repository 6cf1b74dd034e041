package org.oblate.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.numerics.Medians;
import org.oblate.core.time.DaySpan;
import org.oblate.core.transform.OrderSums;

/** The figures of a series of gravity fields: J2, degree amplitudes, and maps of geoid change. */
public final class FieldFigures {
    /** More maps than this would make the page heavy, so a long series shows an even selection. */
    private static final int MAX_VIEWS = 36;

    private static final int MIN_MAP_DEGREE = 4;

    private record Point(DaySpan span, double j2, double sigma) {}

    private record Change(DaySpan span, GravityField field) {}

    private final List<Point> points = new ArrayList<>();
    private final List<Point> truth = new ArrayList<>();
    private List<Change> changes = new ArrayList<>();
    private int stride = 1;
    private TideSystem tideSystem = TideSystem.UNKNOWN;

    public void add(DaySpan span, GravityField field, GravityField background) {
        if (points.size() % stride == 0) {
            changes.add(new Change(span, field.minus(background)));
        }
        if (changes.size() > MAX_VIEWS) {
            List<Change> all = changes;
            changes = IntStream.range(0, all.size())
                    .filter(i -> i % 2 == 0)
                    .mapToObj(all::get)
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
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
                "Estimate less background, up to the last degree that stands clear of its error. The outline lacks Antarctica.",
                "mm");
        for (Change change : changes) {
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
        report.add(map);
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
