package org.oblate.orbit.perturbations;

import java.util.Arrays;
import org.orekit.orbits.KeplerianAnomalyUtility;

/**
 * An ellipse at evenly spaced mean anomalies.
 *
 * @param nearness a/r
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out of the package.
record Anomalies(double[] mean, double[] trueAnomaly, double[] nearness) {
    static Anomalies of(double e, int count) {
        double[] mean = new double[count];
        Arrays.setAll(mean, j -> 2 * Math.PI * (j < count / 2 ? j : j - count) / count);
        double[] trueAnomaly = Arrays.stream(mean)
                .map(anomaly -> KeplerianAnomalyUtility.ellipticMeanToTrue(e, anomaly))
                .toArray();
        return new Anomalies(
                mean,
                trueAnomaly,
                Arrays.stream(trueAnomaly)
                        .map(f -> (1 + e * Math.cos(f)) / (1 - e * e))
                        .toArray());
    }
}
