package org.oblate.geocenter.helmert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.estimation.sinex.SinexSolution;
import org.oblate.geocenter.stations.CoreStations;
import org.oblate.geocenter.stations.StationFrame;
import org.oblate.testkit.data.TestData;

/** The constrained solutions are solved with Hipparchus, and typed in the columns of the specification. */
class ConstraintRemovalTest {
    private static final int STATIONS = 10;
    private static final int SIZE = 3 * STATIONS;
    private static final Vector3D GEOCENTER = new Vector3D(0.006, -0.004, 0.009);
    private static final RealVector FRAME = new ArrayRealVector(IntStream.range(0, STATIONS)
            .mapToObj(i -> new Vector3D(6.37e6, new Vector3D(2.4 * i, Math.asin(-0.7 + 0.16 * i))))
            .flatMapToDouble(place -> Arrays.stream(place.toArray()))
            .map(Math::rint)
            .toArray());
    private static final RealMatrix SHIFTS = motions(false);
    private static final RealMatrix TURNS = motions(true);
    private static final RealMatrix DATA = freeNetwork();

    @TempDir
    Path folder;

    private StationFrame frame;

    private static RealMatrix motions(boolean turns) {
        RealMatrix motions = MatrixUtils.createRealMatrix(SIZE, 3);
        List<Vector3D> axes = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        for (int row = 0; row < SIZE; row++) {
            Vector3D up = new Vector3D(FRAME.getSubVector(row / 3 * 3, 3).toArray()).scalarMultiply(1 / 6.37e6);
            for (int j = 0; j < 3; j++) {
                motions.setEntry(row, j, (turns ? axes.get(j).crossProduct(up) : axes.get(j)).toArray()[row % 3]);
            }
        }
        return motions;
    }

    private static RealMatrix diagonal(IntToDoubleFunction element) {
        return MatrixUtils.createRealDiagonalMatrix(
                IntStream.range(0, SIZE).mapToDouble(element).toArray());
    }

    /** Normal equations of stations good to 3-7 mm, with 2 mm in common, and no orientation at all. */
    private static RealMatrix freeNetwork() {
        RealMatrix weights = MatrixUtils.inverse(diagonal(i -> Math.pow(0.003 + 0.001 * (i % 5), 2))
                .add(SHIFTS.multiplyTransposed(SHIFTS).scalarMultiply(4e-6)));
        RealMatrix turned = weights.multiply(TURNS);
        return weights.subtract(turned.multiply(MatrixUtils.inverse(TURNS.transposeMultiply(turned)))
                .multiplyTransposed(turned));
    }

    /** Neighbouring coordinates correlate at 0.4. */
    private static RealMatrix correlated(double sigma) {
        RealMatrix covariance = MatrixUtils.createRealMatrix(SIZE, SIZE);
        IntStream.range(0, SIZE * SIZE)
                .forEach(k -> covariance.setEntry(
                        k / SIZE, k % SIZE, sigma * sigma * Math.pow(0.4, Math.abs(k / SIZE - k % SIZE))));
        return covariance;
    }

    private static String block(String title, List<String> lines) {
        return "+" + title + "\n" + String.join("\n", lines) + "\n-" + title + "\n";
    }

    private static String list(String title, RealVector values, int code, IntToDoubleFunction sigma, boolean reversed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
        if (reversed) {
            Collections.reverse(order);
        }
        return block(
                title,
                order.stream()
                        .map(i -> String.format(
                                Locale.ROOT,
                                " %5d STA%c   %4d  A    1 20:008:43200 m    %d %21.14E %11.5E",
                                order.indexOf(i) + 1,
                                "XYZ".charAt(i % 3),
                                9010 + i / 3,
                                code,
                                values.getEntry(i),
                                sigma.applyAsDouble(i)))
                        .toList());
    }

    private static String apriori(double sigma) {
        return list("SOLUTION/APRIORI", FRAME, 1, i -> sigma, false);
    }

    private static String matrix(String title, RealMatrix values) {
        return block(
                "SOLUTION/MATRIX_" + title,
                IntStream.range(0, SIZE * SIZE)
                        .filter(k -> title.contains(" L ") ? k % SIZE <= k / SIZE : k % SIZE >= k / SIZE)
                        .mapToObj(k -> String.format(
                                Locale.ROOT,
                                " %5d %5d %21.13E",
                                k / SIZE + 1,
                                k % SIZE + 1,
                                values.getEntry(k / SIZE, k % SIZE)))
                        .toList());
    }

    private Path file(String blocks) throws IOException {
        return Files.writeString(
                folder.resolve("made.snx"),
                "%=SNX 2.02 TST 20:015:00000 TST 20:005:00000 20:012:00000 L 00030 1 S\n" + blocks + "%ENDSNX\n");
    }

    /** The estimates and their matrix, drawn towards the frame with these weights. */
    private static String solved(RealMatrix weights, int code, double varianceFactor) {
        RealMatrix cofactors = MatrixUtils.inverse(DATA.add(weights));
        RealVector truth = SHIFTS.operate(new ArrayRealVector(GEOCENTER.negate().toArray()));
        RealMatrix covariance = cofactors.scalarMultiply(varianceFactor);
        return list(
                        "SOLUTION/ESTIMATE",
                        FRAME.add(cofactors.operate(DATA.operate(truth))),
                        code,
                        i -> Math.sqrt(covariance.getEntry(i, i)),
                        false)
                + matrix("ESTIMATE L COVA", covariance);
    }

    private static String solved(double sigma) {
        return solved(diagonal(i -> 1 / (sigma * sigma)), 1, 1);
    }

    @BeforeEach
    void readFrame() throws IOException {
        frame = StationFrame.read(file(list("SOLUTION/ESTIMATE", FRAME, 2, i -> 0, false)));
    }

    private HelmertFit fit(NetworkOffsets offsets) {
        return new Helmert(
                        frame,
                        CoreStations.of(IntStream.range(9010, 9020)
                                .mapToObj(String::valueOf)
                                .toList()))
                .fit(offsets);
    }

    private StationSolution assertFreed(String blocks, double metres) throws IOException {
        Path file = file(blocks);
        assertThat(fit(NetworkOffsets.of(SinexSolution.read(file), frame))
                        .translation()
                        .distance(GEOCENTER))
                .as("with the constraints")
                .isGreaterThan(0.008);
        StationSolution solution = StationSolution.read(file, frame);
        assertThat(solution.constraints().state())
                .as(solution.constraints().detail())
                .isEqualTo(Constraints.State.REMOVED);
        assertThat(solution.loose()).isTrue();
        double error = fit(solution.offsets()).translation().distance(GEOCENTER);
        System.out.printf(
                Locale.ROOT,
                "%.4f mm off, %s%n",
                1000 * error,
                solution.constraints().detail());
        assertThat(error).isLessThan(metres);
        return solution;
    }

    @ParameterizedTest
    @ValueSource(strings = {"L COVA", "U COVA", "L CORR", "U INFO"})
    void everyFormOfTheMatrixGivesTheTrueTranslation(String form) throws IOException {
        RealMatrix covariance = correlated(0.001);
        RealMatrix weights = MatrixUtils.inverse(covariance);
        RealMatrix written = form.contains("CORR")
                ? correlated(1).add(diagonal(i -> 0.001 - 1))
                : form.contains("INFO") ? weights : covariance;
        assertFreed(solved(weights, 1, 1) + apriori(0.001) + matrix("APRIORI " + form, written), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"0.001, 1e-5", "0.0001, 2e-5", "0.000123456789, 5e-4", "0.00123456789, 1e-4"})
    void sigmasServeWhereThereIsNoMatrix(double sigma, double metres) throws IOException {
        assertFreed(solved(sigma) + apriori(sigma), metres);
    }

    /** The file's last digit, 1e-8 m, grows by the ratio of the weights to some 0.8 mm in the translation. */
    @Test
    void theSigmaCoversTheRoundingUnderTheTightestConstraint() throws IOException {
        HelmertFit fit = fit(assertFreed(solved(1e-5) + apriori(1e-5), 2e-3).offsets());
        double[] error = fit.translation().subtract(GEOCENTER).toArray();
        IntStream.range(0, 3).forEach(axis -> assertThat(Math.abs(error[axis])).isLessThan(3 * fit.sigma(axis)));
    }

    /** Rounded to 1.23456 mm, the sigma takes away a weight of 4/m² more than there is. */
    @Test
    void aSigmaRoundedDownNeedsMoreThanAMetrePutBack() throws IOException {
        assertThat(assertFreed(solved(1.234564e-3) + apriori(1.234564e-3), 1e-4)
                        .constraints()
                        .detail())
                .contains("0.1 m was put");
    }

    @Test
    void theCovarianceIsThatOfTheLooseSolution() throws IOException {
        NetworkOffsets freed = assertFreed(solved(0.001) + apriori(0.001), 1e-5).offsets();
        RealMatrix loose = MatrixUtils.inverse(DATA.add(diagonal(i -> 1)));
        for (int i = 0; i < SIZE; i++) {
            assertThat(freed.covariance().get(i, i)).isCloseTo(loose.getEntry(i, i), withinPercentage(0.01));
        }
    }

    @Test
    void conditionsOfNoNetShiftAndTurnAreRemoved() throws IOException {
        RealMatrix weights = SHIFTS.multiplyTransposed(SHIFTS)
                .add(TURNS.multiplyTransposed(TURNS))
                .scalarMultiply(1e6);
        assertFreed(solved(weights, 1, 1) + apriori(0) + matrix("APRIORI L INFO", weights), 1e-5);
    }

    @Test
    void someStationsMayBeHeldInAListOfAnotherOrder() throws IOException {
        assertFreed(
                solved(diagonal(i -> i < 18 ? 1e8 : 0), 2, 1)
                        + list("SOLUTION/APRIORI", FRAME, 2, i -> i < 18 ? 1e-4 : 0, true),
                2e-5);
    }

    @ParameterizedTest
    @CsvSource({"2.5, true", "2.5, false", "0.4, true", "0.4, false"})
    void sigmasMayOrMayNotHoldTheVarianceFactor(double factor, boolean held) throws IOException {
        assertFreed(
                block("SOLUTION/STATISTICS", List.of(" VARIANCE FACTOR                " + factor))
                        + solved(diagonal(i -> 1e6), 1, factor)
                        + apriori(held ? 0.001 * Math.sqrt(factor) : 0.001),
                1e-4);
    }

    private void assertKept(String blocks, String cause) throws IOException {
        Path file = file(blocks);
        StationSolution solution = StationSolution.read(file, frame);
        assertThat(solution.loose()).isFalse();
        assertThat(solution.constraints().state()).isEqualTo(Constraints.State.KEPT);
        assertThat(solution.constraints().detail()).contains(cause);
        assertThat(solution.offsets().offsets())
                .isEqualTo(NetworkOffsets.of(SinexSolution.read(file), frame).offsets());
    }

    @Test
    void whatCannotBeRemovedStaysWithItsCause() throws IOException {
        assertKept(solved(0.001), "states no such constraint");
        assertKept(solved(0.001) + apriori(1), "states no such constraint");
        assertKept(solved(0.001) + apriori(0.0005), "tighter than the covariance");
        assertKept(solved(1e-6) + apriori(1e-6), "under 0.01 mm");
        assertKept(
                solved(0.001).replaceAll("(?s)\\+SOLUTION/MATRIX.*", "") + apriori(0.001),
                "no SOLUTION/MATRIX_ESTIMATE");
        assertKept(solved(0.001) + list("SOLUTION/APRIORI", FRAME.mapMultiply(0), 1, i -> 0.001, false), "over 10.0 m");
        assertKept(solved(0.001) + apriori(0.001).replace("20:008", "15:001"), "no estimate of that name and epoch");
        assertKept(solved(0.001) + matrix("APRIORI L COVA", correlated(0.001)), "has no value in SOLUTION/APRIORI");
        assertKept(solved(0.001) + apriori(0.001).replace("1.00000E-03", "1.0000OE-03"), "made.snx:502: the sigma");
    }

    /** Its a priori positions are thousands of kilometres off, under sigmas of 1 m. */
    @Test
    void aLooseSolutionOfTheIlrsStaysAsItIs() {
        Path file = TestData.path("slr/ilrsa-2023/ilrsa.pos+eop.230101.v170.snx");
        SinexSolution solution = SinexSolution.read(file);
        ConstraintRemoval.Outcome outcome = ConstraintRemoval.of(solution, file);
        assertThat(outcome.constraints().state()).isEqualTo(Constraints.State.LOOSE);
        assertThat(outcome.solution()).isSameAs(solution);
    }

    /** The corrections to ALIC's a priori position are those of the wholly free equations, solved with NumPy. */
    @Test
    void aRealSolutionOfBerneseIsFreed() {
        Path file = TestData.path("slr/samples/STR1AUSPOS.SNX");
        SinexSolution freed =
                ConstraintRemoval.of(SinexSolution.read(file), file).solution();
        assertThat(freed.estimates().get(0).value() + 4052052.97112).isCloseTo(-0.0443, within(5e-4));
        assertThat(freed.estimates().get(1).value() - 4212835.95405).isCloseTo(0.0086, within(5e-4));
        assertThat(freed.estimates().get(2).value() + 2545104.26863).isCloseTo(0.0087, within(5e-4));
    }
}
