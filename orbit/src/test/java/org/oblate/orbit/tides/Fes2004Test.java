package org.oblate.orbit.tides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.linalg.Cholesky;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.linalg.NotPositiveDefiniteException;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.numerics.Rows;
import org.oblate.orbit.reference.ReferenceData;
import org.oblate.orbit.reference.TimeSystem;
import org.oblate.testkit.data.TestData;
import org.orekit.data.BodiesElements;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.models.earth.displacement.Tide;
import org.orekit.time.AbsoluteDate;

/** The stock tide file, whose errors no closed loop can see. */
class Fes2004Test {
    private final Path folder = TestData.path("orekit-data");
    private final ReferenceData data = ReferenceData.inFolder(folder);

    /** Fits each wave's part in phase with the potential to nineteen years of the model's C̄20. */
    @Test
    void everyLongPeriodWaveHasTheSignAndSizeOfTheEquilibriumTide() throws IOException {
        TideModel model = TideModel.ocean(List.of(), data, 2, Conventions.STANDARD, true);
        List<String[]> waves = Files.readAllLines(TestData.path("tides/iers-table-6.7.csv")).stream()
                .filter(line -> line.startsWith("0"))
                .map(line -> line.split(","))
                .toList();
        FundamentalNutationArguments arguments = ReferenceData.builtIn().tidalArguments();
        AbsoluteDate start = TimeSystem.TT.startOf(LocalDate.of(2000, 1, 1), data.timeScales());
        SplittableRandom random = new SplittableRandom(1);

        SymmetricMatrix products = new SymmetricMatrix(2 * waves.size());
        double[] side = new double[products.size()];
        for (int day = 0; day < 6800; day++) {
            double second = 86_400 * (day + random.nextDouble());
            BodiesElements elements = arguments.evaluateAll(start.shiftedBy(second));
            double[] row = waves.stream()
                    .mapToDouble(wave -> new Tide(Integer.parseInt(wave[0].replace(".", ""))).getPhase(elements))
                    .flatMap(phase -> DoubleStream.of(Math.cos(phase), Math.sin(phase)))
                    .toArray();
            // The mean over a day's eighths holds little of the short waves.
            Rows.add(
                    side,
                    IntStream.range(0, 8)
                            .mapToDouble(
                                    k -> model.at(arguments.evaluateAll(start.shiftedBy(second + 10_800 * (k - 3.5))))[
                                            Coefficient.C20.index()])
                            .average()
                            .orElseThrow(),
                    row);
            IntStream.range(0, row.length)
                    .forEach(i -> IntStream.rangeClosed(0, i).forEach(j -> products.add(i, j, row[i] * row[j])));
        }
        double[] fitted = solve(products, side);

        // A layer of sea water over 70 % of the Earth stands 1 + k − h times as high as the potential, and loads the
        // ground.
        double perMetre =
                0.7 * 3 * 1025 / (5 * 5515.0) * (1 + 0.30 - 0.61) * (1 - 0.3075) / (6_378_136 * Math.sqrt(4 * Math.PI));
        assertThat(waves).hasSize(22);
        for (int i = 0; i < waves.size(); i++) {
            double ratio = fitted[2 * i] / (perMetre * Double.parseDouble(waves.get(i)[1]));
            System.out.printf(Locale.ROOT, "wave %s: %.2f of the equilibrium tide%n", waves.get(i)[0], ratio);
            assertThat(ratio).as(waves.get(i)[0]).isBetween(0.5, 2.0);
        }
        assertThat(model.toString()).contains("18 waves", "63 more by admittance", "corrected (Om1, Om2)");
        assertThat(model.warnings()).isEmpty();
    }

    private static double[] solve(SymmetricMatrix matrix, double[] side) {
        try {
            return new Cholesky(matrix, Kernels.best()).solve(side);
        } catch (NotPositiveDefiniteException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aCallersOwnContextGivesTheSameTides() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getDataProvidersManager().addProvider(new DirectoryCrawler(folder.toFile()));
        BodiesElements time =
                data.tidalArguments().evaluateAll(TimeSystem.TT.startOf(LocalDate.of(2015, 3, 4), data.timeScales()));

        TideModel own = TideModel.ocean(List.of(), ReferenceData.of("mine", context), 6, Conventions.STANDARD, true);

        assertThat(own.toString()).containsPattern("sha256 \\p{XDigit}{16}");
        assertThat(own.at(time))
                .containsExactly(
                        TideModel.ocean(List.of(), data, 6, Conventions.STANDARD, true)
                                .at(time),
                        within(1e-20));
    }
}
