package org.oblate.examples.loads;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.oblate.loading.comparison.Comparison;
import org.oblate.loading.comparison.FieldCollection;
import org.oblate.loading.comparison.FieldPairs;
import org.oblate.loading.earth.ElasticEarth;

/** How much of the change in satellite fields a model explains. */
public final class ModelAgainstFields {
    private static final int DEGREE = 60;
    private static final double GAUSS_METRES = 500e3;

    private ModelAgainstFields() {}

    /** Arguments: two folders of dated ICGEM or Level-2 files, the satellite's and the model's. */
    public static void main(String[] args) {
        FieldPairs pairs = new FieldPairs(
                new FieldCollection(List.of(Path.of(args[0])), DEGREE),
                List.of(new FieldCollection(List.of(Path.of(args[1])), DEGREE)),
                Map.of());
        Comparison.Agreement agreement =
                new Comparison(pairs, 2, GAUSS_METRES, false, ElasticEarth.STANDARD).inGeoid(2, DEGREE);
        System.out.printf(
                Locale.ROOT, "correlation %.3f explained %.3f%n", agreement.correlation(), agreement.explained());
    }
}
