package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.oblate.estimation.combining.CombinationResult;

/** Each input's weight and share in each solution. */
final class ContributionTable {
    private final List<List<String>> rows = new ArrayList<>(
            List.of(List.of("start", "input", "observations", "weight", "noise [mm]", "effective weight", "share")));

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
            String noise = "";
            if (effective[i] > 0) {
                node.put("position_noise_m", group.inputs().get(i).noise().orElseThrow())
                        .put("effective_weight", effective[i] / largest);
                noise = format(1000 * group.inputs().get(i).noise().orElseThrow());
            }
            rows.add(List.of(
                    group.span().first().toString(),
                    each.name(),
                    String.valueOf(each.observations()),
                    format(each.weight()),
                    noise,
                    noise.isEmpty() ? "" : format(effective[i] / largest),
                    String.format(Locale.ROOT, "%.1f %%", 100 * each.share())));
        }
    }

    private static String format(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }

    List<List<String>> rows() {
        return List.copyOf(rows);
    }
}
