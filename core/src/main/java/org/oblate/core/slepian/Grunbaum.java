package org.oblate.core.slepian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The tridiagonal matrices that commute with a region's Gram matrix (Grünbaum, Longhi and Perlstadt 1982). They have its
 * eigenvectors, and eigenvalues that lie well apart where its own crowd at 0 and 1.
 */
final class Grunbaum {
    private Grunbaum() {}

    /** The eigenvectors over the degrees from the order up, the best concentrated in the region first. */
    static List<double[]> eigenvectors(Region region, int degree, int m) {
        double edge = region.edge();
        if (!region.isMirrored()) {
            double side = region.shape() == Region.Shape.NORTH_CAP ? 1 : -1;
            return solve(
                    m,
                    degree,
                    m,
                    1,
                    n -> -n * (n + 1.0) * edge,
                    n -> side
                            * (n * (n + 2.0) - degree * (degree + 2.0))
                            * Math.sqrt(((n + 1.0) * (n + 1) - (double) m * m) / ((2.0 * n + 1) * (2 * n + 3))));
        }
        List<List<double[]>> byParity = List.of(ofCaps(edge, degree, m, m), ofCaps(edge, degree, m, m + 1));
        // Each function of the belt has one more zero than the one before, so even and odd ones alternate.
        List<double[]> all = new ArrayList<>();
        for (int rank = 0; rank <= degree - m; rank++) {
            List<double[]> own = byParity.get(rank % 2);
            all.add(own.get(own.size() - 1 - rank / 2));
        }
        if (region.shape() == Region.Shape.CAPS) {
            Collections.reverse(all);
        }
        return all;
    }

    private static List<double[]> ofCaps(double edge, int degree, int m, int first) {
        int last = degree - Math.floorMod(degree - first, 2);
        double top = last * (last + 3.0);
        double mm = (double) m * m;
        return solve(
                m,
                degree,
                first,
                2,
                n -> -n * (n + 1.0) * edge * edge
                        + 2 * ((n + 1.0) * (n + 1) - mm) / (2 * n + 3)
                        + ((n - 2.0) * (n + 1) - top)
                                * (1 - 2 * (3 * mm - n * (n + 1.0)) / ((2.0 * n + 3) * (2 * n - 1)))
                                / 3,
                n -> (n * (n + 3.0) - top)
                        / (2 * n + 3)
                        * Math.sqrt(((n + 2.0) * (n + 2) - mm)
                                * ((n + 1.0) * (n + 1) - mm)
                                / ((2.0 * n + 5) * (2 * n + 1))));
    }

    /** Over every {@code step}-th degree from {@code first}, by rising eigenvalue. */
    private static List<double[]> solve(
            int m, int degree, int first, int step, IntToDoubleFunction diagonal, IntToDoubleFunction beside) {
        if (first > degree) {
            return List.of();
        }
        int size = (degree - first) / step + 1;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            matrix.set(i, i, diagonal.applyAsDouble(first + step * i));
            if (i + 1 < size) {
                matrix.set(i, i + 1, beside.applyAsDouble(first + step * i));
                matrix.set(i + 1, i, matrix.get(i, i + 1));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(matrix)) {
            throw new IllegalStateException("the eigenvalues of order " + m + " did not converge");
        }
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
                .map(i -> {
                    double[] packed = Objects.requireNonNull(eigen.getEigenVector(i)).data;
                    // The first element may be smaller than its rounding error, so the first clear one sets the sign.
                    double sign = Math.signum(Arrays.stream(packed)
                            .filter(value -> Math.abs(value) > 1e-6)
                            .findFirst()
                            .orElseThrow());
                    double[] vector = new double[degree - m + 1];
                    IntStream.range(0, size).forEach(k -> vector[first - m + step * k] = sign * packed[k]);
                    return vector;
                })
                .toList();
    }
}
