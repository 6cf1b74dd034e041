package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.oblate.cli.report.FieldFigures;
import org.oblate.cli.report.Report;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.SolutionPeriod;
import org.oblate.estimation.normals.NormalSum;
import org.oblate.estimation.solving.SingularSystemException;
import org.oblate.estimation.solving.Solution;
import org.oblate.estimation.solving.Solver;
import org.oblate.estimation.storage.NeqFile;

/** Adds stored normal equations by period, solves each sum, and writes fields, series and report. */
final class PeriodSolutions {
    private final Run run;
    private final SeriesTable series = new SeriesTable();
    private final FieldFigures figures = new FieldFigures();
    private final Map<String, Set<String>> models = new TreeMap<>();

    /** The files of one period. */
    record Group(DaySpan span, List<Path> files) {}

    PeriodSolutions(Run run) {
        this.run = run;
    }

    /** A file belongs to the period of its midpoint. */
    static List<Group> group(List<Path> files, SolutionPeriod period) {
        Map<LocalDate, Group> groups = new TreeMap<>();
        for (Path file : files) {
            DaySpan span = NeqFile.readProvenance(file).span();
            groups.merge(
                    period.startOf(span.middle().toLocalDate()),
                    new Group(span, List.of(file)),
                    (a, b) -> new Group(
                            a.span.union(b.span),
                            Stream.concat(a.files.stream(), b.files.stream()).toList()));
        }
        return List.copyOf(groups.values());
    }

    /** Solves all periods. One that cannot be solved is reported and costs no other. */
    PeriodSolutions solve(List<Group> groups) {
        ArrayNode summaries = run.summary.putArray("periods");
        List<String> failures = new ArrayList<>();
        for (Group group : groups) {
            ObjectNode summary = summaries
                    .addObject()
                    .put("start", group.span.first().toString())
                    .put("end", group.span.last().toString());
            NormalSum sum = new NormalSum();
            group.files.forEach(file -> sum.add(file.toString(), NeqFile.read(file), 1));
            try {
                record(new Solver(Kernels.best()).solve(sum.result()), summary);
            } catch (SingularSystemException e) {
                summary.put("failure", e.getMessage());
                failures.add(group.span + " has no solution: " + e.getMessage());
            }
        }
        if (series.isEmpty()) {
            run.finish();
            throw new InputException(
                    failures.isEmpty()
                            ? "no usable data: " + String.join("; ", run.terminal.warnings())
                            : String.join("\n", failures));
        }
        failures.forEach(run.terminal::warn);
        return this;
    }

    private void record(Solution solution, ObjectNode summary) {
        DaySpan span = solution.provenance().span();
        GravityField field = solution.field();
        List<String> notes = new ArrayList<>(
                List.of("Oblate " + OblateCommand.Version.number() + ": background plus estimate, " + span));
        solution.provenance().models().forEach((subject, model) -> {
            notes.add(subject + ": " + model);
            models.computeIfAbsent(subject, unused -> new LinkedHashSet<>()).add(model);
        });
        String name = "fields/" + span.label() + ".gfc";
        IcgemWriter.write(run.folder.resolve(name), "Oblate_" + span.label(), field, notes);
        summary.put("field", name)
                .put("observations", solution.observations())
                .put("parameters", solution.parameters().size())
                .put("redundancy", solution.redundancy())
                .put("variance_factor", solution.varianceFactor())
                .put("geoid_sigma_m", field.geoidSigma(1, field.maxDegree()));
        if (field.geoidSigma(3, field.maxDegree()) > field.geoidRms(3, field.maxDegree()) / 2) {
            run.terminal.warn(
                    span + ": too little data for degree " + field.maxDegree() + "; the errors rival the whole field");
        }
        series.add(span, field);
        figures.add(span, field, solution.aprioriField());
    }

    SeriesTable series() {
        return series;
    }

    FieldFigures figures() {
        return figures;
    }

    /** Writes series, report and summary. */
    void finish(String title) {
        series.write(run.folder.resolve("series.csv"));
        Report report = new Report(title, figures.headline());
        report.warnings(run.terminal.warnings());
        figures.addTo(report);
        report.table("Solutions", series.overview());
        ObjectNode modelSummary = run.summary.putObject("models");
        models.forEach((subject, used) -> modelSummary.put(subject, String.join(" | ", used)));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Subject", "Used")));
        modelSummary.forEachEntry((subject, used) -> rows.add(List.of(subject.replace('_', ' '), used.asText())));
        JsonNode epochs = run.summary.path("epochs");
        if (!epochs.isMissingNode()) {
            rows.add(List.of("epochs", epochs.path("used") + " of " + epochs.path("read")));
        }
        report.table("Models and data", rows);
        report.write(run.folder.resolve("report.html"));
        run.finish();
        run.terminal.note("Results are in " + run.folder + "; open report.html there.");
    }
}
