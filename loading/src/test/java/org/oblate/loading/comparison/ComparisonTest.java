package org.oblate.loading.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.numerics.Rows;
import org.oblate.loading.earth.ElasticEarth;

class ComparisonTest {
    @TempDir
    Path folder;

    private FieldCollection months(String name, List<double[]> fields) {
        for (int i = 0; i < fields.size(); i++) {
            IcgemWriter.write(
                    folder.resolve(name + "/" + YearMonth.of(2010, 1).plusMonths(i) + ".gfc"),
                    name,
                    new GravityField(Conventions.STANDARD, fields.get(i)),
                    List.of());
        }
        return new FieldCollection(List.of(folder.resolve(name)), 10);
    }

    /** With signal and noise of equal size in k numbers, the explained share is 1/2, and its sigma 1/√(2k). */
    @Test
    void theExplainedShareHasAnHonestSigma() {
        Random random = new Random(5);
        Supplier<double[]> draw = () -> IntStream.range(0, Coefficient.countTo(10))
                .mapToDouble(i -> i < 4 ? 0 : 1e-10 * random.nextGaussian())
                .toArray();
        List<double[]> model = Stream.generate(draw).limit(60).toList();
        List<double[]> measured = Stream.generate(draw).limit(60).toList();
        IntStream.range(0, 60).forEach(i -> Rows.add(measured.get(i), 1, model.get(i)));

        Comparison comparison = new Comparison(
                new FieldPairs(months("satellite", measured), List.of(months("model", model)), Map.of()),
                2,
                0,
                false,
                ElasticEarth.STANDARD);

        assertThat(comparison.explainedSigma()).isCloseTo(1 / Math.sqrt(2 * 60 * 117), withinPercentage(25));
        assertThat(comparison.inGeoid(2, 10).explained()).isCloseTo(0.5, within(3 * comparison.explainedSigma()));
    }
}
