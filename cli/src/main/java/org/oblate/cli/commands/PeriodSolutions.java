package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.oblate.cli.report.FieldFigures;
import org.oblate.cli.report.Report;
import org.oblate.core.harmonics.AxialTurn;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.text.InputException;
import org.oblate.estimation.combining.Combination;
import org.oblate.estimation.combining.CombinationResult;
import org.oblate.estimation.combining.TimeVariation;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;
import org.oblate.estimation.solving.SingularSystemException;
import org.oblate.estimation.solving.Solution;
import org.oblate.loading.surface.SurfaceObservations;

/** Adds normal equations by period, solves each sum, and writes fields, series and report. */
final class PeriodSolutions {
    private final Run run;
    private final SolveOptions options;
    private final int maxDegree;
    private final SeriesTable series = new SeriesTable();
    private final FieldFigures figures = new FieldFigures();
    private final ContributionTable contributions = new ContributionTable();
    private final List<String> badInputs = new ArrayList<>();
    private final List<List<String>> terms = new ArrayList<>();
    private final Map<String, Set<String>> models = new TreeMap<>();

    /** Degrees above {@code maxDegree} are held at their a priori values and left out of the fields. */
    PeriodSolutions(Run run, SolveOptions options, int maxDegree) {
        this.run = run;
        this.options = options;
        this.maxDegree = maxDegree;
    }

    /** Solves all periods. One that cannot be solved is reported and costs no other. */
    PeriodSolutions solve(List<NormalInput.Group> groups, DoubleConsumer progress) {
        ArrayNode summaries = run.summary.putArray("periods");
        List<String> failures = new ArrayList<>();
        for (NormalInput.Group group : groups) {
            ObjectNode summary = summaries
                    .addObject()
                    .put("start", group.span().first().toString())
                    .put("end", group.span().last().toString());
            try {
                solve(group, summary);
            } catch (InputException e) {
                if (!(e instanceof SingularSystemException)) {
                    badInputs.add(e.getMessage());
                }
                summary.put("failure", e.getMessage());
                failures.add(group.span() + " has no solution: " + e.getMessage());
            }
            progress.accept((double) summaries.size() / groups.size());
        }
        if (series.isEmpty()) {
            if (badInputs.isEmpty()) {
                run.finish();
            }
            throw new InputException(
                    failures.isEmpty()
                            ? "no usable data: " + String.join("; ", run.terminal.warnings())
                            : String.join("\n", failures));
        }
        failures.forEach(run.terminal::warn);
        return this;
    }

    private void solve(NormalInput.Group group, ObjectNode summary) {
        Combination combination = new Combination().onThreads(run.threads);
        group.inputs().forEach(input -> combination.add(nameOf(input.file()), input.equations(), input.weight()));
        options.configure(combination);
        combination.fix(parameter ->
                parameter.coefficient().filter(c -> c.degree() > maxDegree).isPresent());
        Optional<TimeVariation> variation = options.variation(group.span());
        variation.ifPresent(combination::vary);
        CombinationResult result = combination.solve();

        Solution solution = result.solution();
        GravityField whole = solution.field();
        GravityField field = whole.toDegree(Math.min(maxDegree, whole.maxDegree()));
        requireRightTime(field, solution.aprioriField());
        String name = "fields/" + group.span().label() + ".gfc";
        IcgemWriter.write(
                run.file(name),
                "Oblate_" + group.span().label(),
                field,
                variation.map(TimeVariation::reference).orElse(LocalDate.EPOCH),
                variation.map(each -> each.of(solution)).orElse(List.of()),
                notes(solution));
        Exports.write(
                run,
                options.export,
                solution,
                result.data().withProvenance(withChoices(result.data().provenance())));
        summary.put("field", name)
                .put("observations", solution.observations())
                .put("parameters", solution.parameters().size())
                .put("redundancy", solution.redundancy())
                .put("variance_factor", solution.varianceFactor())
                .put("geoid_sigma_m", field.geoidSigma(1, field.maxDegree()));
        contributions.add(group, result.contributions(), summary.putArray("contributions"));
        variation.ifPresent(each -> recordTerms(each, solution, summary));
        solution.parameters().stream()
                .filter(parameter -> !parameter.name().matches("[CS]_\\d+_\\d+.*"))
                .forEach(parameter -> summary.withObjectProperty("other_parameters")
                        .putObject(parameter.name())
                        .put("value", solution.value(parameter))
                        .put("sigma", solution.sigma(parameter)));
        warn(result, field);
        GravityField shown = variation
                .map(each -> each.atMiddle(solution).toDegree(field.maxDegree()))
                .orElse(field);
        series.add(group.span(), shown, solution.provenance().models().getOrDefault("dealiasing", "unknown"));
        figures.add(group.span(), shown, solution.aprioriField());
    }

    private static void requireRightTime(GravityField field, GravityField background) {
        AxialTurn.of(field, background).filter(AxialTurn::showsWrongTime).ifPresent(turn -> {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the field comes out as the background turned by %.1f +- %.1f s of the Earth's rotation, so the input's time scale is not the one stated (since 2017, GPS is UTC + 18 s, TAI is GPS + 19 s, and TT is TAI + 32 s)",
                    turn.seconds(),
                    turn.sigma()));
        });
    }

    /** A run's own files go by their place in its folder, so that its summary does not depend on where that is. */
    private String nameOf(Path file) {
        return (file.startsWith(run.folder) ? run.folder.relativize(file) : file).toString();
    }

    private Provenance withChoices(Provenance p) {
        Map<String, String> used = new TreeMap<>(p.models());
        if (!options.fix.isEmpty() || !options.eliminate.isEmpty()) {
            used.merge(
                    "not_solved_for",
                    "fixed " + options.fix + ", eliminated " + options.eliminate,
                    (a, b) -> a + "; " + b);
        }
        return new Provenance(p.span(), p.conventions(), p.held(), p.sources(), used, p.statistics(), p.fingerprint());
    }

    private List<String> notes(Solution solution) {
        List<String> notes = new ArrayList<>(List.of("Oblate " + OblateCommand.Version.number()
                + ": background plus estimate, " + solution.provenance().span()));
        Map<String, String> used =
                new TreeMap<>(withChoices(solution.provenance()).models());
        options.describeBasis(run.terminal).ifPresent(basis -> used.put("basis", basis));
        used.forEach((subject, model) -> {
            notes.add(subject + ": " + model);
            models.computeIfAbsent(subject, unused -> new LinkedHashSet<>()).add(model);
        });
        return notes;
    }

    private void recordTerms(TimeVariation variation, Solution solution, ObjectNode summary) {
        summary.put("reference_epoch", variation.reference().toString());
        for (TimeVariation.Term term : variation.terms()) {
            Parameter parameter = term.of(Coefficient.C20);
            if (solution.has(parameter)) {
                double value = Coefficient.zonalFactor(2) * solution.value(parameter);
                double sigma = -Coefficient.zonalFactor(2) * solution.sigma(parameter);
                String name = term.name().toLowerCase(Locale.ROOT);
                summary.put("j2_" + name, value).put("j2_" + name + "_sigma", sigma);
                terms.add(List.of(
                        variation.reference().toString(),
                        term == TimeVariation.Term.TREND ? "trend a year" : name.replace('_', ' '),
                        String.format(Locale.ROOT, "%.3e", value),
                        String.format(Locale.ROOT, "%.1e", sigma)));
            }
        }
    }

    private void warn(CombinationResult result, GravityField field) {
        Provenance provenance = result.solution().provenance();
        if (field.geoidSigma(3, field.maxDegree()) > field.geoidRms(3, field.maxDegree()) / 2) {
            run.terminal.warn(provenance.span() + ": too little data for degree " + field.maxDegree()
                    + "; the errors rival the whole field");
        }
        warnOfSurfaceData(result, field);
        if (!result.converged()) {
            run.terminal.warn(provenance.span() + ": the estimated weights had not settled");
        }
        boolean leansOnBackground = options.constraint != null
                || options.usesGap()
                || !options.fix.isEmpty()
                || field.maxDegree() < result.solution().aprioriField().maxDegree();
        if (leansOnBackground
                && provenance.models().getOrDefault("background", "").contains("|")) {
            run.terminal.warn(
                    "the inputs have different backgrounds: each is held at its own, and a constraint pulls towards their mean");
        }
        for (String subject : List.of("dealiasing", "mean_pole", "reference_data", "frame")) {
            String used = provenance.models().getOrDefault(subject, "");
            if (used.contains("|")) {
                run.terminal.warn("the inputs differ in their " + subject.replace('_', ' ') + " (" + used
                        + "), so they do not measure quite the same field");
            }
        }
    }

    private void warnOfSurfaceData(CombinationResult result, GravityField field) {
        String degrees = result.solution().provenance().models().get(SurfaceObservations.DEGREE_SUBJECT);
        if (degrees == null) {
            return;
        }
        if (Stream.of(degrees.split(" \\| ", -1))
                .anyMatch(degree -> !degree.equals(String.valueOf(field.maxDegree()))
                        && degree.matches("\\d+")
                        && Integer.parseInt(degree) < field.maxDegree())) {
            run.terminal.warn("surface equations end at degree " + degrees + ", below the solution's "
                    + field.maxDegree() + ", so the background's errors between the two go into the result");
        }
        result.contributions().stream()
                .filter(each -> each.weight() * each.varianceFactor() > 10)
                .forEach(each -> run.terminal.warn(String.format(
                        Locale.ROOT,
                        "%s misfits by %.0f times its sigmas; look for gross errors, or use --weights vce",
                        each.name(),
                        Math.sqrt(each.weight() * each.varianceFactor()))));
    }

    SeriesTable series() {
        return series;
    }

    FieldFigures figures() {
        return figures;
    }

    private List<List<String>> termTable() {
        return Stream.concat(Stream.of(List.of("time from", "J2 term", "value", "sigma")), terms.stream())
                .toList();
    }

    /** Prints the solutions, and with {@code inputs} what each input gave to them. */
    void print(boolean inputs) {
        run.terminal.print(series.overview());
        if (!terms.isEmpty()) {
            run.terminal.print("");
            run.terminal.print(termTable());
        }
        if (inputs) {
            run.terminal.print("");
            run.terminal.print(contributions.rows());
        }
    }

    /** Writes series, report and summary. */
    void finish(String title) {
        finish(title, report -> {});
    }

    /** As above, with more for the report. */
    void finish(String title, Consumer<Report> more) {
        Report report = new Report(title, figures.headline());
        figures.addTo(report);
        more.accept(report);
        finish(report);
    }

    /** As above, with the caller's headline and figures. */
    void finish(Report report) {
        series.write(run.file("series.csv"));
        report.table("Solutions", series.overview());
        if (!terms.isEmpty()) {
            report.table("Terms in time", termTable());
        }
        report.table("Contributions", contributions.rows());
        ObjectNode modelSummary = run.summary.putObject("models");
        models.forEach((subject, used) -> modelSummary.put(subject, String.join(" | ", used)));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Subject", "Used")));
        modelSummary.forEachEntry((subject, used) -> rows.add(List.of(subject.replace('_', ' '), used.asText())));
        JsonNode epochs = run.summary.path("epochs");
        if (!epochs.isMissingNode()) {
            rows.add(List.of("epochs", epochs.path("used") + " of " + epochs.path("read")));
        }
        report.table("Models and data", rows);
        run.finish(report);
        InputException.require(
                badInputs.isEmpty(),
                badInputs.size() + " period(s) were left out for bad input: " + String.join("; ", badInputs));
    }
}
