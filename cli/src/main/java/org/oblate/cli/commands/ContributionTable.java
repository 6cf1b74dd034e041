package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.estimation.combining.CombinationResult;

/** Each input's weight and share in each solution. */
final class ContributionTable {
    private static final List<String> COLUMNS =
            List.of("start", "input", "observations", "weight", "noise [mm]", "effective weight", "share");
    private static final List<String> NAMES = List.of("C20", "X", "Y", "Z");
    private static final List<Coefficient> LOW_DEGREES =
            List.of(Coefficient.C20, Coefficient.c(1, 1), Coefficient.s(1, 1), Coefficient.c(1, 0));

    private record Row(List<String> cells, Map<Coefficient, Double> shares) {}

    private final List<Row> rows = new ArrayList<>();

    /**
     * Adds one solution. Stored equations are already whitened, so a weight near 1 means that their noise model was
     * right. The effective weight, weight over noise squared, compares the orbits themselves; the largest is 1.
     */
    void add(NormalInput.Group group, List<CombinationResult.Contribution> contributions, ArrayNode summary) {
        double[] effective = new double[contributions.size()];
        for (int i = 0; i < group.inputs().size(); i++) {
            effective[i] = contributions.get(i).weight()
                    / Math.pow(group.inputs().get(i).noise().orElse(Double.POSITIVE_INFINITY), 2);
        }
        double largest = Arrays.stream(effective).max().orElse(0);
        for (int i = 0; i < effective.length; i++) {
            CombinationResult.Contribution each = contributions.get(i);
            ObjectNode node = summary.addObject()
                    .put("input", each.name())
                    .put("observations", each.observations())
                    .put("weight", each.weight())
                    .put("share", each.share())
                    .put("variance_factor", each.varianceFactor());
            for (int k = 0; k < NAMES.size(); k++) {
                Double share = each.lowDegreeShares().get(LOW_DEGREES.get(k));
                if (share != null) {
                    node.put("share_" + NAMES.get(k).toLowerCase(Locale.ROOT), share);
                }
            }
            String noise = "";
            if (effective[i] > 0) {
                node.put("position_noise_m", group.inputs().get(i).noise().orElseThrow())
                        .put("effective_weight", effective[i] / largest);
                noise = format(1000 * group.inputs().get(i).noise().orElseThrow());
            }
            rows.add(new Row(
                    List.of(
                            group.span().first().toString(),
                            each.name(),
                            String.valueOf(each.observations()),
                            format(each.weight()),
                            noise,
                            noise.isEmpty() ? "" : format(effective[i] / largest),
                            percent(each.share())),
                    each.lowDegreeShares()));
        }
    }

    private static String format(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }

    List<List<String>> rows() {
        List<Coefficient> shown = LOW_DEGREES.stream()
                .filter(c -> rows.stream().anyMatch(row -> row.shares.containsKey(c)))
                .toList();
        return Stream.concat(
                        Stream.of(Stream.concat(
                                        COLUMNS.stream(),
                                        shown.stream().map(c -> "of " + NAMES.get(LOW_DEGREES.indexOf(c))))
                                .toList()),
                        rows.stream()
                                .map(row -> Stream.concat(
                                                row.cells.stream(),
                                                shown.stream()
                                                        .map(c -> Optional.ofNullable(row.shares.get(c))
                                                                .map(ContributionTable::percent)
                                                                .orElse("")))
                                        .toList()))
                .toList();
    }
}
