package org.oblate.estimation.normals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;

class SubspaceFactorTest {
    /** The twin is the stiff limit: pseudo-observations of zero along the directions, with a great weight. */
    @Property(tries = 20, seed = "1")
    void equalsAStiffConstraint(@ForAll long seed) throws NotPositiveDefiniteException {
        SplittableRandom random = new SplittableRandom(seed);
        Kernels kernels = Kernels.ejml();
        SymmetricMatrix matrix =
                kernels.innerProduct(random.doubles(20 * 5, -1, 1).toArray(), 5);
        List<double[]> excluded =
                List.of(new double[] {0.6, 0, 0.8, 0, 0}, new double[] {0.8 * 0.6, 0.8, -0.6 * 0.6, 0, 0});
        SymmetricMatrix stiff = matrix.copy();
        excluded.forEach(direction -> stiff.add(1e9, kernels.innerProduct(direction, 5)));
        Cholesky twin = new Cholesky(stiff, kernels);
        SubspaceFactor factor = new SubspaceFactor(matrix, excluded, kernels);
        double[] side = random.doubles(5).toArray();
        assertThat(factor.solve(side)).containsExactly(twin.solve(side), within(1e-6));
        assertThat(factor.inverse().times(side)).containsExactly(twin.solve(side), within(1e-6));
    }
}
