package org.oblate.examples.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.Folders;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.SolutionPeriod;
import org.oblate.estimation.combining.Combination;
import org.oblate.estimation.combining.Constraint;
import org.oblate.estimation.combining.Elimination;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSum;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.solving.Solution;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitEpoch;
import org.oblate.orbit.files.OrbitReadOptions;
import org.oblate.orbit.files.TuGrazWriter;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.forces.Spacecraft;
import org.oblate.orbit.kinematic.KinematicEstimator;
import org.oblate.orbit.kinematic.KinematicSettings;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.simulation.Mission;
import org.oblate.orbit.simulation.OrbitSimulator;
import org.oblate.orbit.simulation.PositionErrors;
import org.oblate.orbit.simulation.SyntheticFields;

/**
 * The classic study of J2 from CHAMP and GRACE, on simulated orbits: weeks, months and the year, the satellites apart
 * and together, and how C̄20 fares with the degree, the empirical terms and Kaula's constraint. Drag and radiation
 * pressure act on the satellites, and are modelled on a generic shape, so the empirical terms have something to do.
 */
public final class ClassicStudy {
    private static final LocalDate START = LocalDate.of(2006, 1, 1);
    private static final int FIELD_DEGREE = 20;
    private static final double SAMPLING_SECONDS = 60;
    private static final double NOISE_METRES = 0.02;
    private static final List<List<Mission>> SETS =
            List.of(List.of(Mission.CHAMP), List.of(Mission.GRACE), List.of(Mission.CHAMP, Mission.GRACE));
    private static final Constraint KAULA =
            new Constraint(Constraint.Rule.KAULA, 2, Constraint.Target.ZERO, OptionalDouble.of(1));
    private static final Parameter C20 = Parameter.of(Coefficient.C20);

    private final int weeks;
    private final List<Integer> degrees;
    private final Path scratch;
    private final ReferenceData reference = ReferenceData.builtIn();
    private final GravityField background = SyntheticFields.earthLike(FIELD_DEGREE, 0);
    private final GravityField truth = background.minus(SyntheticFields.change(FIELD_DEGREE, 0.01, 1));

    /** One piece of one satellite's year. */
    private record Piece(Mission mission, NormalEquations equations) {}

    /** The degrees must rise. */
    ClassicStudy(int weeks, List<Integer> degrees, Path scratch) {
        this.weeks = weeks;
        this.degrees = degrees;
        this.scratch = scratch;
    }

    /** Prints the tables as Markdown. It needs up to 3 GB of heap. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("oblate-study-");
        try {
            new ClassicStudy(52, List.of(5, 10, 20, 50), scratch).run(System.out::println);
        } finally {
            Folders.delete(scratch);
        }
    }

    void run(Consumer<String> out) {
        try (Workers workers = Workers.onAllCores()) {
            workers.forEach(SETS.get(2), this::simulate);
            out.accept("| Degree | Terms | Kaula | CHAMP | GRACE | Both |\n|---|---|---|---|---|---|");
            List<Piece> pieces = List.of();
            for (int terms : List.of(10, 5, 0)) {
                pieces = new ArrayList<>();
                Map<Mission, NormalEquations> years = new EnumMap<>(Mission.class);
                for (Mission mission : SETS.get(2)) {
                    years.put(mission, estimate(mission, terms, pieces, workers));
                }
                printYear(years, terms, out);
            }
            printPeriods(pieces, out);
        }
    }

    private Path orbitFile(Mission mission) {
        return scratch.resolve(mission + ".txt");
    }

    /** Each week starts afresh, so that drag does not bring the satellite down. */
    private void simulate(Mission mission) {
        OrbitSimulator simulator = new OrbitSimulator(
                        reference, GravityModel.constant("truth", truth), ForceSettings.none())
                .withSpacecraft(Spacecraft.valueOf(mission.name()), null);
        Stream<OrbitEpoch> epochs = IntStream.range(0, weeks)
                .mapToObj(START::plusWeeks)
                .flatMap(sunday ->
                        simulator.fly(mission, new DaySpan(sunday, sunday.plusDays(6)), SAMPLING_SECONDS, 0, 0));
        TuGrazWriter.write(
                orbitFile(mission),
                "Simulated " + mission,
                epochs.map(
                        PositionErrors.white(NOISE_METRES).draw(mission.name().hashCode())));
    }

    /** Returns the year's sum, and adds the pieces, cut to the field's degree, to the list. */
    private NormalEquations estimate(Mission mission, int terms, List<Piece> pieces, Workers workers) {
        int degree = degrees.get(degrees.size() - 1);
        KinematicSettings settings = KinematicSettings.defaults()
                .withDegrees(2, degree)
                .withForces(ForceSettings.none())
                .withGenericSpacecraft()
                .withEmpiricalTerms(terms)
                .withPositionSigma(NOISE_METRES)
                .withScreening(false);
        try (OrbitArchive orbit = OrbitArchive.read(List.of(orbitFile(mission)), OrbitReadOptions.none(), workers)) {
            KinematicEstimator estimator = new KinematicEstimator(
                    orbit,
                    GravityModel.constant("background", background.toDegree(Math.max(degree, FIELD_DEGREE))),
                    reference,
                    settings,
                    workers);
            NormalSum year = new NormalSum();
            for (DaySpan span : estimator.pieces()) {
                NormalEquations equations = estimator.normals(span, share -> {});
                year.add(span.toString(), equations, 1);
                pieces.add(new Piece(
                        mission,
                        Elimination.fix(
                                equations,
                                Parameter.coefficients(FIELD_DEGREE + 1, degree).stream()
                                        .collect(Collectors.toMap(p -> p, p -> 0.0)))));
            }
            return year.result();
        }
    }

    private void printYear(Map<Mission, NormalEquations> years, int terms, Consumer<String> out) {
        for (int degree : degrees) {
            for (boolean constrained : List.of(false, true)) {
                StringBuilder row =
                        new StringBuilder("| " + degree + " | " + terms + " | " + (constrained ? "yes" : "no") + " |");
                for (List<Mission> set : SETS) {
                    Combination combination = join(set.stream().map(years::get))
                            .fix(p -> p.coefficient().orElseThrow().degree() > degree);
                    Solution solution = (constrained ? combination.constrain(KAULA) : combination)
                            .solve()
                            .solution();
                    row.append(
                            String.format(Locale.ROOT, " %.1f ± %.1f |", error(solution), 1e11 * solution.sigma(C20)));
                }
                out.accept(row.toString());
            }
        }
    }

    private void printPeriods(List<Piece> pieces, Consumer<String> out) {
        out.accept(
                "\n| Period | Satellites | Solutions | Mean error | Scatter | Mean sigma |\n|---|---|---|---|---|---|");
        for (SolutionPeriod period : List.of(SolutionPeriod.WEEK, SolutionPeriod.MONTH)) {
            for (List<Mission> set : SETS) {
                List<Solution> solutions = pieces.stream()
                        .filter(piece -> set.contains(piece.mission))
                        .map(Piece::equations)
                        .collect(Collectors.groupingBy(equations ->
                                period.startOf(equations.provenance().span().first())))
                        .values()
                        .stream()
                        .map(group -> join(group.stream()).solve().solution())
                        .toList();
                double mean =
                        solutions.stream().mapToDouble(this::error).average().orElseThrow();
                double scatter = Math.sqrt(solutions.stream()
                                .mapToDouble(each -> Math.pow(error(each) - mean, 2))
                                .sum()
                        / Math.max(1, solutions.size() - 1));
                double sigma = solutions.stream()
                        .mapToDouble(each -> 1e11 * each.sigma(C20))
                        .average()
                        .orElseThrow();
                out.accept(String.format(
                        Locale.ROOT,
                        "| %s | %s | %d | %.1f | %.1f | %.1f |",
                        period.name().toLowerCase(Locale.ROOT),
                        set.size() > 1 ? "both" : set.get(0),
                        solutions.size(),
                        mean,
                        scatter,
                        sigma));
            }
        }
    }

    private static Combination join(Stream<NormalEquations> inputs) {
        Combination combination = new Combination();
        inputs.forEach(equations ->
                combination.add(equations.provenance().span().toString(), () -> equations, OptionalDouble.of(1)));
        return combination;
    }

    /** In units of 1e-11. */
    private double error(Solution solution) {
        return 1e11 * (solution.value(C20) - truth.value(Coefficient.C20));
    }
}
