package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.cli.cluster.Survey;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.SolutionPeriod;

/** A command's work in the three steps that a cluster needs. */
interface SplitJob {
    /** Files and folders, in groups of one kind. */
    List<List<Path>> inputs();

    /** Reads and checks all data once. */
    Survey survey(Workers workers);

    /**
     * Computes one period, and returns what {@link #gather} needs to know of it.
     *
     * @param needed picks the period's files from a group of {@link #inputs}
     * @param place says where to write a result of a given name
     */
    JsonNode compute(DaySpan period, UnaryOperator<List<Path>> needed, Function<String, Path> place, Workers workers);

    /** Solves and reports, as a run on one machine does at its end. */
    void gather(Run run, JsonNode totals, Stream<JsonNode> outcomes);

    /** All input files, in the order of the summary. */
    default List<Path> files() {
        return inputs().stream()
                .flatMap(group -> InputFiles.expand(group).stream())
                .toList();
    }

    /** Joins days into a span for each week, or for each month where the solutions are longer than a week. */
    static List<DaySpan> periods(Stream<DaySpan> days, @Nullable SolutionPeriod solutions) {
        SolutionPeriod period = solutions == SolutionPeriod.WEEK ? solutions : SolutionPeriod.MONTH;
        return List.copyOf(days.collect(Collectors.toMap(
                        span -> period.startOf(span.middle().toLocalDate()),
                        span -> span,
                        DaySpan::union,
                        TreeMap::new))
                .values());
    }
}
