package org.oblate.cli.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.oblate.core.time.DaySpan;

/**
 * What a command learns from reading all its data once.
 *
 * @param periods the days of each task, in order
 * @param needed the days on which a file is needed; one that is not listed is always needed
 * @param totals what the command wants back when it gathers the tasks
 */
public record Survey(List<DaySpan> periods, Map<Path, DaySpan> needed, JsonNode totals) {}
