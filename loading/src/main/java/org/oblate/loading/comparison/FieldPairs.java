package org.oblate.loading.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oblate.core.fieldseries.DatedField;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.core.time.Interval;

/**
 * Satellite fields beside a model's means over the same spans. Both are in the first field's conventions, cut to their
 * common degree, and counted from their own means over the matched spans.
 */
public final class FieldPairs {
    /** One span's two changes. The satellite's carries its sigmas. */
    public record Pair(Interval span, GravityField satellite, GravityField model) {}

    private final List<Pair> pairs;
    private final List<String> leftOut = new ArrayList<>();

    /**
     * Matches the spans.
     *
     * @param models are added up
     * @param corrections to the satellite's fields, by name, in the map's order
     */
    public FieldPairs(
            FieldCollection satellite, List<FieldCollection> models, Map<String, Corrections.Correction> corrections) {
        List<Interval> spans = new ArrayList<>();
        List<GravityField> measured = new ArrayList<>();
        List<List<GravityField>> modelled = new ArrayList<>();
        for (DatedField dated : satellite.fields()) {
            Optional<GravityField> field = Optional.of(dated.field());
            String lacking = "the model";
            for (Map.Entry<String, Corrections.Correction> correction : corrections.entrySet()) {
                boolean before = field.isPresent();
                field = field.flatMap(each -> correction.getValue().apply(each, dated.time()));
                lacking = before && field.isEmpty() ? correction.getKey() : lacking;
            }
            List<GravityField> parts = models.stream()
                    .flatMap(model -> model.meanOver(dated.time()).stream())
                    .toList();
            if (field.isEmpty() || parts.size() < models.size()) {
                leftOut.add(dated.time() + ": " + lacking + " does not cover it");
            } else {
                spans.add(dated.time());
                measured.add(field.get());
                modelled.add(parts);
            }
        }
        InputException.require(
                spans.size() >= 2,
                (spans.isEmpty() ? "the spans never overlap" : "only one span is shared, and changes need two")
                        + ": the fields cover " + satellite + ", and the models " + models
                        + (leftOut.isEmpty() ? "" : " (" + leftOut.get(0) + ")"));
        int degree = Stream.concat(measured.stream(), modelled.stream().flatMap(List::stream))
                .mapToInt(GravityField::maxDegree)
                .min()
                .orElseThrow();
        Conventions conventions = measured.get(0).conventions();
        List<GravityField> changes = changes(measured, degree, conventions);
        double[][] sums = new double[spans.size()][Coefficient.countTo(degree)];
        for (int m = 0; m < models.size(); m++) {
            int model = m;
            List<GravityField> own =
                    changes(modelled.stream().map(parts -> parts.get(model)).toList(), degree, conventions);
            IntStream.range(0, sums.length)
                    .forEach(i -> Rows.add(sums[i], 1, own.get(i).values()));
        }
        pairs = IntStream.range(0, spans.size())
                .mapToObj(i -> new Pair(
                        spans.get(i),
                        changes.get(i),
                        new GravityField(changes.get(i).conventions(), sums[i])))
                .toList();
    }

    /** Once the mean is gone, the tide system has gone with it. */
    private static List<GravityField> changes(List<GravityField> fields, int degree, Conventions target) {
        GravityField mean = FieldCollection.mean(fields, i -> 1);
        return fields.stream()
                .map(field -> field.toDegree(degree).minus(mean).rescaledTo(target))
                .toList();
    }

    public List<Pair> pairs() {
        return pairs;
    }

    public int maxDegree() {
        return pairs.get(0).satellite.maxDegree();
    }

    /** The spans that could not be compared, each with its reason. */
    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }
}
