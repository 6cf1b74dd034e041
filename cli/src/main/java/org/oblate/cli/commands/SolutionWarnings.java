package org.oblate.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.oblate.core.harmonics.GravityField;
import org.oblate.estimation.combining.CombinationResult;
import org.oblate.estimation.normals.Provenance;
import org.oblate.loading.surface.SurfaceObservations;

/** Tells what is doubtful in one period's solution. */
record SolutionWarnings(SolveOptions options, Terminal terminal) {
    void give(CombinationResult result, GravityField field) {
        Provenance provenance = result.solution().provenance();
        if (field.geoidSigma(3, field.maxDegree()) > field.geoidRms(3, field.maxDegree()) / 2) {
            terminal.warn(provenance.span() + ": too little data for degree " + field.maxDegree()
                    + "; the errors rival the whole field");
        }
        warnOfSurfaceData(result, field);
        result.solution().warnings().forEach(text -> terminal.warn(provenance.span() + ": " + text));
        result.contributions().stream()
                .filter(each -> each.varianceFactor() < 0
                        && result.solution().warnings().isEmpty())
                .forEach(
                        each -> terminal.warn(
                                each.name()
                                        + ": the square sum of its residuals comes out negative, so its stated square sum is wrong or lost in rounding; sigmas and estimated weights are doubtful"));
        if (!result.converged()) {
            terminal.warn(provenance.span() + ": the estimated weights had not settled");
        }
        boolean leansOnBackground = options.constraint != null
                || options.usesGap()
                || !options.fix.isEmpty()
                || field.maxDegree() < result.solution().aprioriField().maxDegree();
        if (leansOnBackground
                && provenance.models().getOrDefault("background", "").contains("|")) {
            terminal.warn(
                    "the inputs have different backgrounds: each is held at its own, and a constraint pulls towards their mean");
        }
        for (String subject :
                List.of("dealiasing", "mean_pole", "ocean_tides", "air_tides", "reference_data", "frame")) {
            String used = provenance.models().getOrDefault(subject, "");
            if (used.contains("|")) {
                terminal.warn("the inputs differ in their " + subject.replace('_', ' ') + " (" + used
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
            terminal.warn("surface equations end at degree " + degrees + ", below the solution's " + field.maxDegree()
                    + ", so the background's errors between the two go into the result");
        }
        result.contributions().stream()
                .filter(each -> each.weight() * each.varianceFactor() > 10)
                .forEach(each -> terminal.warn(String.format(
                        Locale.ROOT,
                        "%s misfits by %.0f times its sigmas; look for gross errors, or use --weights vce",
                        each.name(),
                        Math.sqrt(each.weight() * each.varianceFactor()))));
    }
}
