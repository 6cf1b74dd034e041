package org.oblate.orbit.gradients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.harmonics.PointSynthesis;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.estimation.iterative.LinearProblem;
import org.oblate.estimation.iterative.OrderBlocks;
import org.oblate.estimation.noise.Autoregression;
import org.oblate.estimation.observations.ObservationBlock;

/** Gradients less their background, under one noise model: as products for an iterative solver, or as rows. */
final class WhitenedGradients implements LinearProblem {
    /** In s: two revolutions at a time, and eight in all, find the blocks by order. */
    private static final double SAMPLE_PIECE = 10_800;

    private static final double SAMPLE_TOTAL = 43_200;

    private final GradientModel model;
    private final List<Stretch> stretches;
    private final List<Autoregression> noise;
    private final GradientSettings settings;
    private final Workers workers;

    WhitenedGradients(
            GradientModel model,
            List<Stretch> stretches,
            List<Autoregression> noise,
            GradientSettings settings,
            Workers workers) {
        this.model = model;
        this.stretches = stretches;
        this.noise = noise;
        this.settings = settings;
        this.workers = workers;
    }

    List<Supplier<ObservationBlock>> rows() {
        return rows(stretches);
    }

    private List<Supplier<ObservationBlock>> rows(List<Stretch> chosen) {
        return chosen.stream()
                .flatMap(stretch -> IntStream.range(0, noise.size())
                        .<Supplier<ObservationBlock>>mapToObj(
                                c -> () -> new GradientBlock(model, stretch, c, noise.get(c), settings)))
                .toList();
    }

    @Override
    public long observations() {
        return noise.size() * stretches.stream().mapToLong(Stretch::size).sum();
    }

    @Override
    public long eliminated() {
        return (long) noise.size() * stretches.size() * settings.driftTerms();
    }

    @Override
    public OrderBlocks blocks() {
        List<Stretch> pieces = new ArrayList<>();
        double duration = 0;
        for (Stretch stretch : stretches) {
            double length = stretch.second(stretch.size() - 1) - stretch.second(0);
            int parts = (int) Math.max(1, Math.min(stretch.size() / 100, Math.round(length / SAMPLE_PIECE)));
            IntStream.range(0, parts)
                    .forEach(i ->
                            pieces.add(stretch.slice(i * stretch.size() / parts, (i + 1) * stretch.size() / parts)));
            duration += length;
        }
        int count = (int) Math.ceil(pieces.size() * Math.min(1, SAMPLE_TOTAL / duration));
        return OrderBlocks.of(
                settings.minDegree(),
                settings.degree(),
                rows(IntStream.range(0, count)
                        .mapToObj(i -> pieces.get((int) ((long) i * pieces.size() / count)))
                        .toList()),
                workers);
    }

    @Override
    public double[] normalTimes(double[] corrections) {
        double[] product = Arrays.copyOf(backProject(corrections, 0), corrections.length);
        Rows.scale(product, -1);
        return product;
    }

    @Override
    public double[] misfit(double[] corrections) {
        return backProject(corrections, 1);
    }

    /** Aᵀ (share × l − A x), followed by the square sum of the bracket. */
    private double[] backProject(double[] corrections, double share) {
        double[] all = settings.withHeldDegrees(corrections);
        PointSynthesis.Series[] series = model.series(all);
        double[] total = new double[corrections.length + 1];
        workers.map(IntStream.range(0, workers.count()).boxed().toList(), first -> {
                    GradientModel.Lane lane = model.new Lane();
                    PointSynthesis.Series[] sums = model.series(new double[all.length]);
                    double squares = 0;
                    for (int s = first; s < stretches.size(); s += workers.count()) {
                        Stretch stretch = stretches.get(s);
                        double[][] values = lane.evaluate(stretch, series);
                        for (int c = 0; c < values.length; c++) {
                            Rows.scale(values[c], -1);
                            Rows.add(values[c], share, stretch.values[c]);
                            Autoregression filter = noise.get(c);
                            double[] white = new Drift(Stream.of(stretch.drift(settings.driftTerms()))
                                            .map(filter::whiten)
                                            .toArray(double[][]::new))
                                    .removeFrom(filter.whiten(values[c]));
                            squares += Rows.dot(white, white);
                            values[c] = filter.whitenTransposed(white);
                        }
                        lane.accumulate(stretch, values, sums);
                    }
                    double[] part = Arrays.copyOfRange(
                            model.coefficients(sums), all.length - corrections.length, all.length + 1);
                    part[corrections.length] = squares;
                    return part;
                })
                .forEach(part -> Rows.add(total, 1, part));
        return total;
    }
}
