package org.oblate.loading.surface;

import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.PointSynthesis;
import org.oblate.core.harmonics.SolidHarmonics;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.Digests;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.combining.Elimination;
import org.oblate.estimation.normals.DataSource;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;
import org.oblate.estimation.observations.Accumulator;
import org.oblate.estimation.observations.ObservationBlock;
import org.oblate.estimation.solving.DenseMemory;
import org.oblate.loading.earth.Place;
import org.oblate.loading.maps.FieldMap;

/** Gravity anomalies, disturbances or geoid heights as observations of a field. Their errors are taken as independent. */
public final class SurfaceObservations {
    /** The subject under which the equations' models give their degree. */
    public static final String DEGREE_SUBJECT = "surface_degree";

    private static final int BLOCK_POINTS = 4096;

    private final SurfaceValues values;
    private final GravityField background;
    private final Workers workers;

    /** Observed less background, for each point. */
    private final double[] reduced;

    /**
     * Removes all of the background from degree 2 up, also above the degree to be estimated.
     *
     * @param tideSystem that of the observations
     */
    public SurfaceObservations(SurfaceValues values, GravityField background, TideSystem tideSystem, Workers workers) {
        this.values = values;
        this.background = background;
        this.workers = workers;
        GravityField disturbing = background
                .toDegree(Math.max(10, background.maxDegree()))
                .convertedTo(background.conventions().withTideSystem(tideSystem))
                .minus(FieldMap.grs80(tideSystem));
        double[] coefficients = disturbing.values();
        // Every kind is a solid harmonic times a factor for the degree and one for the place.
        Arrays.setAll(
                coefficients,
                i -> i < Coefficient.C20.index()
                        ? 0
                        : coefficients[i] * byDegree(Coefficient.at(i).degree()));
        PointSynthesis.Series[] series = {new PointSynthesis.Series(disturbing.maxDegree(), coefficients)};
        reduced = workers
                .map(starts(), first -> {
                    PointSynthesis synthesis = new PointSynthesis(
                            disturbing.maxDegree(), background.conventions().radius());
                    return IntStream.iterate(first, i -> i < end(first), i -> i + PointSynthesis.BATCH)
                            .mapToObj(i -> reduce(
                                    values.points().subList(i, Math.min(end(first), i + PointSynthesis.BATCH)),
                                    synthesis,
                                    series))
                            .flatMapToDouble(Arrays::stream)
                            .toArray();
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private List<Integer> starts() {
        return IntStream.iterate(0, first -> first < values.points().size(), first -> first + BLOCK_POINTS)
                .boxed()
                .toList();
    }

    private int end(int first) {
        return Math.min(values.points().size(), first + BLOCK_POINTS);
    }

    private double byDegree(int n) {
        return switch (values.kind()) {
            case GRAVITY_ANOMALY -> n - 1;
            case GRAVITY_DISTURBANCE -> n + 1;
            case GEOID -> 1;
        };
    }

    private double byPlace(Place place) {
        return background.conventions().gm()
                / background.conventions().radius()
                * (values.kind() == SurfaceKind.GEOID ? 1 / place.normalGravity() : 1e5 / place.radius());
    }

    private double[] reduce(List<SurfaceValues.Point> batch, PointSynthesis synthesis, PointSynthesis.Series[] series) {
        for (int j = 0; j < batch.size(); j++) {
            double[] xyz = batch.get(j).place().earthFixed();
            synthesis.place(j, xyz[0], xyz[1], xyz[2]);
        }
        double[] sums = synthesis.evaluate(series)[0];
        return IntStream.range(0, batch.size())
                .mapToDouble(j -> batch.get(j).value() - byPlace(batch.get(j).place()) * sums[j])
                .toArray();
    }

    /** Observed less background, in the kind's unit. */
    public DoubleStream residuals() {
        return Arrays.stream(reduced);
    }

    /**
     * Normal equations for the degrees from 2 up.
     *
     * @param offset whether the values have an unknown constant in common, as those of a height datum do
     * @param day decides which period the equations join
     */
    public NormalEquations normals(int degree, boolean offset, LocalDate day, String backgroundName) {
        int count = Coefficient.countTo(degree) - Coefficient.C20.index();
        DenseMemory.require(count, "lower the degree");
        // The offset is a further global parameter while the blocks are added, as they all share it.
        NormalSystem system = new Accumulator(Kernels.best(), workers)
                .accumulate(
                        count + 1,
                        starts().stream()
                                .<Supplier<ObservationBlock>>map(first -> () -> new Block(first, degree))
                                .toList(),
                        rows -> {});
        DaySpan span = new DaySpan(day, day);
        MessageDigest digest = Digests.sha256();
        values.points()
                .forEach(point -> Digests.update(
                        digest, point.place().longitude(), point.place().latitude(), point.value()));
        Provenance provenance = new Provenance(
                span,
                background.conventions(),
                Map.of(),
                List.of(new DataSource(
                        values.kind().variable().replace('_', ' '), "", span, List.of(Digests.hex(digest)))),
                Map.of(
                        "background",
                        backgroundName + " to degree " + background.maxDegree(),
                        "surface_data",
                        values.kind().variable() + (offset ? " with an offset" : ""),
                        DEGREE_SUBJECT,
                        String.valueOf(degree)),
                Map.of(),
                "");
        List<Parameter> parameters = Stream.concat(
                        Parameter.coefficients(2, degree).stream(), Stream.of(new Parameter("offset")))
                .toList();
        NormalSystem own = offset
                ? Elimination.eliminate(
                                new NormalEquations(parameters, new double[count + 1], system, provenance),
                                parameter -> parameter.coefficient().isEmpty(),
                                Kernels.best())
                        .system()
                : system.select(IntStream.range(0, count).toArray());
        return NormalEquations.ofField(background.toDegree(degree), 2, own, provenance);
    }

    private final class Block implements ObservationBlock {
        private final SolidHarmonics harmonics;
        private final double[] all;
        private final double[] factors;
        private final int end;
        private int next;

        Block(int first, int degree) {
            harmonics = new SolidHarmonics(degree, background.conventions().radius());
            all = new double[Coefficient.countTo(degree)];
            factors = IntStream.range(Coefficient.C20.index(), all.length)
                    .mapToDouble(i -> byDegree(Coefficient.at(i).degree()))
                    .toArray();
            next = first;
            end = end(first);
        }

        @Override
        public int localCount() {
            return 0;
        }

        @Override
        public boolean next(double[] row) {
            if (next == end) {
                return false;
            }
            SurfaceValues.Point point = values.points().get(next);
            double factor = byPlace(point.place()) / point.sigma();
            double[] xyz = point.place().earthFixed();
            harmonics.at(xyz[0], xyz[1], xyz[2], all);
            for (int i = 0; i < factors.length; i++) {
                row[i] = factor * factors[i] * all[i + all.length - factors.length];
            }
            row[factors.length] = 1 / point.sigma();
            row[factors.length + 1] = reduced[next++] / point.sigma();
            return true;
        }
    }
}
