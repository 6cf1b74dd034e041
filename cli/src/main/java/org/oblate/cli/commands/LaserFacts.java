package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.core.text.Line;
import org.oblate.core.time.Interval;
import org.oblate.estimation.sinex.SinexBlocks;
import org.oblate.estimation.sinex.SinexEstimate;
import org.oblate.geocenter.ranges.CrdReader;
import org.oblate.geocenter.ranges.Pass;
import org.oblate.geocenter.ranges.Rejections;

/** What 'inspect' says of laser ranges and station files. */
final class LaserFacts {
    private LaserFacts() {}

    static void ofRanges(Path file, Map<String, Object> facts) {
        Rejections rejections = new Rejections();
        List<Pass> passes = CrdReader.read(file, rejections);
        facts.put("kind", "laser normal points, CRD");
        facts.put(
                "passes",
                passes.size() + ", with "
                        + passes.stream().mapToInt(pass -> pass.points().size()).sum() + " points");
        facts.put(
                "satellites",
                passes.stream().map(Pass::satellite).distinct().sorted().collect(Collectors.joining(", ")));
        facts.put(
                "stations",
                passes.stream().map(Pass::station).distinct().sorted().collect(Collectors.joining(", ")));
        passes.stream()
                .map(pass -> new Interval(pass.start(), pass.end()))
                .reduce(Interval::union)
                .ifPresent(span -> facts.put("span", span.start() + " to " + span.end() + " UTC"));
        rejections.passes().forEach((reason, count) -> facts.put("rejected: " + reason, count));
        IntStream.range(0, rejections.notes().size())
                .forEach(i -> facts.put("note " + (i + 1), rejections.notes().get(i)));
    }

    static boolean holdsNormalEquations(Path file) {
        Set<String> blocks = new HashSet<>();
        SinexBlocks.read(file, (block, line) -> blocks.add(block.get(0)));
        return blocks.contains("SOLUTION/NORMAL_EQUATION_MATRIX");
    }

    static void ofSinex(Path file, Map<String, Object> facts) {
        Set<String> blocks = new LinkedHashSet<>();
        Map<String, Integer> types = new TreeMap<>();
        Line header = SinexBlocks.read(file, (block, line) -> {
            blocks.add(String.join(" ", block));
            if (block.get(0).equals("SOLUTION/ESTIMATE")) {
                types.merge(SinexEstimate.parse(line).type(), 1, Integer::sum);
            }
        });
        facts.put("kind", "SINEX without normal equations");
        facts.put("agency", header.word(2, "the agency"));
        facts.put("span", header.word(5, "the start of the data") + " to " + header.word(6, "the end of the data"));
        facts.put("blocks", String.join(", ", blocks));
        facts.put(
                "estimates",
                types.isEmpty()
                        ? "none"
                        : types.entrySet().stream()
                                .map(type -> type.getValue() + " " + type.getKey())
                                .collect(Collectors.joining(", ")));
    }
}
