package org.oblate.geocenter.helmert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.geocenter.stations.CoreStations;
import org.oblate.geocenter.stations.StationFrame;

/** The geometric method: fits a similarity transformation from a solution's core stations to a frame. Immutable. */
public final class Helmert {
    /** Three stations leave two degrees of freedom, which say nothing of the errors. */
    private static final int MIN_STATIONS = 4;

    /** In m. A station nearer than this is never an outlier, however well the others fit. */
    private static final double MIN_OUTLIER = 0.03;

    /** Fisher's ratio for one station against the others; chance exceeds it once in a thousand at eight stations. */
    private static final double OUTLIER_RATIO = 10;

    /** A variance factor below this means that the covariance is not to scale. */
    private static final double MIN_VARIANCE_FACTOR = 0.1;

    private final StationFrame frame;
    private final CoreStations core;
    private final double limit;

    /** Drops stations over 0.3 m off. */
    public Helmert(StationFrame frame, CoreStations core) {
        this(frame, core, 0.3);
    }

    /** Drops stations over {@code limit} m off. */
    public Helmert(StationFrame frame, CoreStations core, double limit) {
        InputException.require(limit > 0, "the largest residual must be positive");
        this.frame = frame;
        this.core = core;
        this.limit = limit;
    }

    /**
     * Fits with the full covariance, and screens.
     *
     * @throws InputException if too few core stations agree
     */
    public HelmertFit fit(NetworkOffsets network) {
        List<Integer> candidates = IntStream.range(0, network.sites().size())
                .filter(i -> core.has(
                        network.sites().get(i).code(), network.span().middle().getYear(), frame))
                .boxed()
                .toList();
        InputException.require(
                candidates.size() >= MIN_STATIONS,
                "it has " + candidates.size() + " core station(s), and the fit needs " + MIN_STATIONS);
        List<Integer> used = screened(network, candidates);
        double noise = stationNoise(network, used);
        Trial fit = new Trial(network, used, noise);
        InputException.require(
                used.stream().allMatch(i -> fit.residual(i).getNorm() <= limit),
                "fewer than " + MIN_STATIONS + " of its core stations agree with the frame within " + limit + " m");
        double radius = Trial.RADIUS;
        double[] scales = {1, 1, 1, 1 / radius, 1 / radius, 1 / radius, 1 / radius};
        Rows.scale(
                scales,
                fit.varianceFactor() < MIN_VARIANCE_FACTOR ? Math.sqrt(Math.max(fit.varianceFactor(), 1e-20)) : 1);
        SymmetricMatrix covariance = fit.normal.inverse();
        covariance.scale(scales);
        SymmetricMatrix noiseCovariance = new Trial(network, used, 0).normal.inverse();
        noiseCovariance.scale(scales);
        double[] p = fit.parameters;
        return new HelmertFit(
                network.span(),
                new Vector3D(p[0], p[1], p[2]),
                p[3] / radius,
                new Vector3D(p[4] / radius, p[5] / radius, p[6] / radius),
                covariance,
                noise,
                IntStream.range(0, network.sites().size())
                        .mapToObj(i -> new HelmertFit.Residual(
                                network.sites().get(i),
                                used.contains(i)
                                        ? HelmertFit.Role.USED
                                        : candidates.contains(i) ? HelmertFit.Role.REJECTED : HelmertFit.Role.NOT_CORE,
                                network.sites().get(i).toLocal(fit.residual(i))))
                        .toList(),
                noiseCovariance);
    }

    /** Judges each station by the fit without it: a lone one on its side of the Earth would hide in its own. */
    private List<Integer> screened(NetworkOffsets network, List<Integer> candidates) {
        List<Integer> used = new ArrayList<>(candidates);
        while (used.size() > MIN_STATIONS) {
            Trial all = new Trial(network, used, 0);
            Map<Integer, Trial> without = new LinkedHashMap<>();
            used.forEach(station -> without.put(
                    station,
                    new Trial(
                            network,
                            used.stream()
                                    .filter(other -> !other.equals(station))
                                    .toList(),
                            0)));
            Optional<Integer> worst = without.entrySet().stream()
                    .filter(each -> {
                        double distance =
                                each.getValue().residual(each.getKey()).getNorm();
                        return distance > limit
                                || (distance > MIN_OUTLIER
                                        && (all.squares - each.getValue().squares) / 3
                                                > OUTLIER_RATIO
                                                        * Math.max(
                                                                1e-12,
                                                                each.getValue().varianceFactor()));
                    })
                    .min(Comparator.comparingDouble(each -> each.getValue().squares))
                    .map(Map.Entry::getKey);
            if (worst.isEmpty()) {
                break;
            }
            used.remove(worst.get());
        }
        return used;
    }

    /** The frame's own errors and the loading of the ground are in no solution's covariance; the residuals show them. */
    private static double stationNoise(NetworkOffsets network, List<Integer> used) {
        double low = 0;
        double high = new Trial(network, used, 0).varianceFactor() > 1 ? 1 : 0;
        while (high - low > 1e-5) {
            double middle = (low + high) / 2;
            if (new Trial(network, used, middle).varianceFactor() > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** One least-squares fit. Scale and rotation are in metres at the Earth's surface. */
    private static final class Trial {
        static final double RADIUS = Conventions.STANDARD.radius();

        final NetworkOffsets network;
        final Cholesky normal;
        final double[] parameters;
        final double squares;
        final int redundancy;

        Trial(NetworkOffsets network, List<Integer> stations, double noise) {
            this.network = network;
            int[] rows = stations.stream()
                    .flatMapToInt(i -> IntStream.range(3 * i, 3 * i + 3))
                    .toArray();
            SymmetricMatrix covariance = network.covariance().select(rows);
            IntStream.range(0, rows.length).forEach(i -> covariance.add(i, i, noise * noise));
            Cholesky whitening = NetworkOffsets.factor(covariance, "the stations");
            double[][] columns = IntStream.range(0, 7)
                    .mapToObj(j -> whitening.solveLower(stations.stream()
                            .flatMapToDouble(i -> Arrays.stream(motion(i, j).toArray()))
                            .toArray()))
                    .toArray(double[][]::new);
            double[] observed = whitening.solveLower(
                    Arrays.stream(rows).mapToDouble(network.offsets()::get).toArray());
            SymmetricMatrix matrix = new SymmetricMatrix(7);
            IntStream.range(0, 7)
                    .forEach(i -> IntStream.rangeClosed(0, i)
                            .forEach(j -> matrix.set(i, j, Rows.dot(columns[i], columns[j]))));
            normal = NetworkOffsets.factor(matrix, "the seven parameters");
            parameters = normal.solve(Arrays.stream(columns)
                    .mapToDouble(column -> Rows.dot(column, observed))
                    .toArray());
            IntStream.range(0, 7).forEach(j -> Rows.add(observed, -parameters[j], columns[j]));
            squares = Rows.dot(observed, observed);
            redundancy = rows.length - 7;
            align(stations, covariance);
        }

        /**
         * A loose solution's covariance holds a turn of metres, which the fit may leave in the residuals as noise. This moves
         * it into the rotation. Translation and scale stay, and so does the fit of uncorrelated stations.
         */
        private void align(List<Integer> stations, SymmetricMatrix covariance) {
            SymmetricMatrix matrix = new SymmetricMatrix(3);
            double[] side = new double[3];
            for (int k = 0; k < stations.size(); k++) {
                int station = stations.get(k);
                double weight = 1
                        / IntStream.range(3 * k, 3 * k + 3)
                                .mapToDouble(i -> covariance.get(i, i))
                                .sum();
                for (int i = 0; i < 3; i++) {
                    side[i] -= weight * motion(station, 4 + i).dotProduct(residual(station));
                    for (int j = 0; j <= i; j++) {
                        matrix.add(i, j, weight * motion(station, 4 + i).dotProduct(motion(station, 4 + j)));
                    }
                }
            }
            double[] turn = NetworkOffsets.factor(matrix, "the rotation").solve(side);
            IntStream.range(0, 3).forEach(i -> parameters[4 + i] += turn[i]);
        }

        private Vector3D motion(int station, int parameter) {
            Vector3D position = network.sites().get(station).position().scalarMultiply(1 / RADIUS);
            Vector3D axis =
                    List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K).get(parameter % 4 % 3);
            return parameter < 3 ? axis : parameter == 3 ? position : axis.crossProduct(position);
        }

        Vector3D residual(int station) {
            return IntStream.range(0, 7)
                    .mapToObj(j -> motion(station, j).scalarMultiply(parameters[j]))
                    .reduce(network.offset(station).negate(), Vector3D::add);
        }

        double varianceFactor() {
            return squares / redundancy;
        }
    }
}
