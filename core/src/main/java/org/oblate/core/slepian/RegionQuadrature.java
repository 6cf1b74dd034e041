package org.oblate.core.slepian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.LegendreColumn;
import org.oblate.core.transform.Lattice;

/** Means over the sphere of products of harmonics within a region, exact by Gauss's rule. Safe to share between threads. */
public final class RegionQuadrature {
    private final int degree;
    private final double[] colatitudes;
    private final double[] roots;

    public RegionQuadrature(Region region, int degree) {
        this.degree = degree;
        Lattice gauss = new Lattice(Lattice.Kind.GAUSSIAN, degree + 3, 4, 0);
        double[] nodes = Arrays.stream(gauss.colatitudes()).map(Math::cos).toArray();
        double[] weights = gauss.rowWeights();
        colatitudes = region.stretches().stream()
                .flatMapToDouble(ends ->
                        Arrays.stream(nodes).map(x -> Math.acos((ends[0] + ends[1] + x * (ends[1] - ends[0])) / 2)))
                .toArray();
        roots = region.stretches().stream()
                .flatMapToDouble(ends ->
                        Arrays.stream(weights).map(weight -> Math.sqrt(weight * (ends[1] - ends[0]) / 2)))
                .toArray();
    }

    /** For each degree from the order up, a vector whose products with the others are those means. */
    public double[][] samples(int order) {
        double[] table = LegendreColumn.of(order, degree, colatitudes);
        double alongParallel = order == 0 ? 1 : Math.sqrt(0.5);
        return IntStream.rangeClosed(0, degree - order)
                .mapToObj(row -> IntStream.range(0, roots.length)
                        .mapToDouble(j -> alongParallel * roots[j] * table[row * roots.length + j])
                        .toArray())
                .toArray(double[][]::new);
    }
}
