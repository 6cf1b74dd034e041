package org.oblate.loading.comparison;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.fieldseries.CoefficientFiles;
import org.oblate.core.fieldseries.DatedField;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.numerics.Medians;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.Interval;

/** Dated fields from files, whose mean can be taken over any span. */
public final class FieldCollection {
    /** A mean over less of a span than this would stand for another time. */
    private static final double MIN_COVERAGE = 0.8;

    private static final int MODEL_SAMPLES = 16;

    private final List<DatedField> fields = new ArrayList<>();
    private @Nullable GravityModel model;

    /** Reads Level-2, AOD1B or dated ICGEM files up to a degree, or one time-variable ICGEM model. */
    public FieldCollection(List<Path> filesOrFolders, int degreeLimit) {
        List<Path> files = InputFiles.expand(filesOrFolders);
        if (files.size() == 1 && IcgemReader.recognises(files.get(0))) {
            GravityModel single = IcgemReader.read(files.get(0), degreeLimit, TideSystem.UNKNOWN);
            model = single.variesWithTime() ? single : null;
        }
        Map<Interval, Path> seen = new HashMap<>();
        for (Path file : model == null ? files : List.<Path>of()) {
            for (DatedField field : CoefficientFiles.read(file, "glo", degreeLimit)) {
                Path other = seen.put(field.time(), file);
                InputException.require(other == null, file + " and " + other + " both hold " + field.time());
                fields.add(field);
            }
        }
        fields.sort(Comparator.comparing(DatedField::time));
    }

    /** In order of time; none for a time-variable model. */
    public List<DatedField> fields() {
        return List.copyOf(fields);
    }

    /** The mean over a span, weighted by overlap. Empty if the fields cover under 80 % of it. */
    public Optional<GravityField> meanOver(Interval span) {
        GravityModel continuous = model;
        if (continuous != null) {
            return Optional.of(mean(
                    IntStream.range(0, MODEL_SAMPLES)
                            .mapToObj(i -> continuous.at(
                                    span.start().plusSeconds((long) (span.seconds() * (i + 0.5) / MODEL_SAMPLES))))
                            .toList(),
                    i -> 1));
        }
        // Overlapping solutions have products of their own, made for exactly their span.
        Optional<GravityField> exact = fields.stream()
                .filter(field -> field.time().equals(span))
                .map(DatedField::field)
                .findFirst();
        if (exact.isPresent()) {
            return exact;
        }
        double step = Medians.of(IntStream.range(1, fields.size()).mapToDouble(i -> (double) ChronoUnit.SECONDS.between(
                fields.get(i - 1).start(), fields.get(i).start())));
        ToDoubleFunction<DatedField> weight = field -> span.overlap(
                field.time().seconds() > 0
                        ? field.time()
                        : new Interval(
                                field.start().minusSeconds((long) (step / 2)),
                                field.start().plusSeconds((long) (step / 2))));
        List<DatedField> inside =
                fields.stream().filter(field -> weight.applyAsDouble(field) > 0).toList();
        if (inside.isEmpty() || inside.stream().mapToDouble(weight).sum() < MIN_COVERAGE * span.seconds()) {
            return Optional.empty();
        }
        return Optional.of(
                mean(inside.stream().map(DatedField::field).toList(), i -> weight.applyAsDouble(inside.get(i))));
    }

    /** A weighted mean, in the first field's conventions and to the lowest degree. */
    public static GravityField mean(List<GravityField> fields, IntToDoubleFunction weight) {
        int degree = fields.stream().mapToInt(GravityField::maxDegree).min().orElseThrow();
        double total = IntStream.range(0, fields.size()).mapToDouble(weight).sum();
        double[] sum = new double[Coefficient.countTo(degree)];
        for (int i = 0; i < fields.size(); i++) {
            Rows.add(
                    sum,
                    weight.applyAsDouble(i) / total,
                    fields.get(i)
                            .toDegree(degree)
                            .convertedTo(fields.get(0).conventions())
                            .values());
        }
        return new GravityField(fields.get(0).conventions(), sum);
    }

    @Override
    public String toString() {
        return model != null
                ? model.name()
                : fields.get(0)
                        .time()
                        .union(fields.get(fields.size() - 1).time())
                        .toString();
    }
}
