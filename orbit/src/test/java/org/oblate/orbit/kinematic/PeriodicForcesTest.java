package org.oblate.orbit.kinematic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.SymmetricMatrix;

class PeriodicForcesTest {
    /** The along-track size that is found when each amplitude is observed with this sigma. */
    private static double size(double trueSize, double sigma, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SymmetricMatrix matrix = new SymmetricMatrix(PeriodicForces.COUNT);
        double[] side = new double[PeriodicForces.COUNT];
        for (int i = 0; i < side.length; i++) {
            matrix.set(i, i, 1 / (sigma * sigma));
            // Amplitudes of 0.84 / k, for k to 4, make an RMS of 1.
            side[i] = (0.84 * trueSize / (i / 6 + 1) * (random.nextBoolean() ? 1 : -1)) / (sigma * sigma);
        }
        return new PeriodicForces(matrix, side, new Vector3D(1e-9, 1e-9, 1e-9), Kernels.best())
                .statistics()
                .get("periodic_force_along_m_s2");
    }

    @Property(tries = 10, seed = "1")
    void theDataSetTheSizeWhereTheyCanAndThePriorElsewhere(@ForAll long seed) {
        assertThat(size(3e-8, 1e-12, seed)).isCloseTo(3e-8, withinPercentage(5));
        assertThat(size(3e-11, 1e-14, seed)).isCloseTo(3e-11, withinPercentage(5));
        assertThat(size(3e-8, 1e-4, seed)).isCloseTo(1e-9, withinPercentage(1));
    }
}
