package org.oblate.orbit.kinematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.parallel.Workers;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.solving.Solver;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.OrbitReadOptions;
import org.oblate.orbit.files.TuGrazWriter;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.simulation.Mission;
import org.oblate.orbit.simulation.OrbitSimulator;
import org.oblate.orbit.simulation.PositionErrors;
import org.oblate.orbit.simulation.SyntheticFields;

/** An orbit flown by Orekit through a known field, and estimates from spoiled copies of it. */
final class ClosedLoop {
    static final ReferenceData DATA = ReferenceData.builtIn();
    static final LocalDate SUNDAY = LocalDate.of(2005, 1, 2);

    final GravityField background;
    final GravityField truth;
    final List<OrbitEpoch> epochs;
    final KinematicSettings settings;

    /** The truth differs from the background up to {@code degree}, which is also what is estimated. */
    ClosedLoop(int fieldDegree, int degree, int days, double sampling, double jitter) {
        background = SyntheticFields.earthLike(fieldDegree, 0);
        truth = background.minus(SyntheticFields.change(degree, 0.1, 1));
        epochs = new OrbitSimulator(DATA, GravityModel.constant("truth", truth), ForceSettings.none())
                .fly(Mission.CHAMP, new DaySpan(SUNDAY, SUNDAY.plusDays(days - 1)), sampling, jitter, 1)
                .toList();
        settings = KinematicSettings.defaults().withDegrees(2, degree).withForces(ForceSettings.none());
    }

    List<OrbitEpoch> with(PositionErrors errors, long seed) {
        return epochs.stream().map(errors.draw(seed)).collect(Collectors.toCollection(ArrayList::new));
    }

    static OrbitArchive archive(Path folder, List<OrbitEpoch> orbit, Workers workers) {
        Path file = folder.resolve("orbit.txt");
        TuGrazWriter.write(file, "test", orbit.stream());
        return OrbitArchive.read(List.of(file), OrbitReadOptions.none(), workers);
    }

    NormalEquations normals(Path folder, List<OrbitEpoch> orbit, KinematicSettings chosen) {
        try (Workers workers = new Workers(2);
                OrbitArchive archive = archive(folder, orbit, workers)) {
            KinematicEstimator estimator = new KinematicEstimator(
                    archive, GravityModel.constant("background", background), DATA, chosen, workers);
            assertThat(estimator.pieces()).hasSize(1);
            return estimator.normals(estimator.pieces().get(0), share -> {});
        }
    }

    /** The estimate less the truth, with the estimate's sigmas. */
    GravityField error(NormalEquations normals) {
        return new Solver(Kernels.best()).solve(normals).field().minus(truth);
    }

    static double geoid(GravityField error) {
        return error.geoidRms(2, error.maxDegree());
    }

    /** The RMS of error over sigma. */
    static double z(GravityField error) {
        return Math.sqrt(IntStream.range(4, Coefficient.countTo(error.maxDegree()))
                .mapToObj(Coefficient::at)
                .mapToDouble(c -> Math.pow(error.value(c) / error.sigma(c), 2))
                .average()
                .orElseThrow());
    }
}
