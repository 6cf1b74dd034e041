package org.oblate.estimation.series;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.oblate.core.numerics.Rows;

/**
 * One period's value with its errors, kept apart by how long they last.
 *
 * @param noise the sigma of what is independent from period to period
 * @param lasting what one sigma of each named error adds; periods share the errors of one name
 */
public record ErrorBudget(double value, double noise, Map<String, Double> lasting) {
    public ErrorBudget {
        lasting = Collections.unmodifiableMap(new TreeMap<>(lasting));
    }

    /** For a value of which only the two sigmas are known. All such values are taken to share their lasting error. */
    public static ErrorBudget of(double value, double sigma, double noise) {
        return new ErrorBudget(
                value, noise, sigma > noise ? Map.of("", Math.sqrt(sigma * sigma - noise * noise)) : Map.of());
    }

    /** Of the whole error. */
    public double sigma() {
        return Math.sqrt(noise * noise
                + lasting.values().stream().mapToDouble(each -> each * each).sum());
    }

    public ErrorBudget times(double factor) {
        return sum(List.of(this), new double[] {factor});
    }

    /** The weighted sum of values from separate data. */
    public static ErrorBudget sum(List<ErrorBudget> parts, double[] weights) {
        double value = 0;
        double variance = 0;
        Map<String, Double> lasting = new HashMap<>();
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            ErrorBudget part = parts.get(i);
            value += weight * part.value;
            variance += Math.pow(weight * part.noise, 2);
            part.lasting.forEach((cause, effect) -> lasting.merge(cause, weight * effect, Double::sum));
        }
        return new ErrorBudget(value, Math.sqrt(variance), lasting);
    }

    /** The mean, weighted by the whole sigmas, which must be positive. */
    public static ErrorBudget weightedMean(List<ErrorBudget> parts) {
        double[] weights =
                parts.stream().mapToDouble(part -> Math.pow(part.sigma(), -2)).toArray();
        Rows.scale(weights, 1 / Arrays.stream(weights).sum());
        return sum(parts, weights);
    }

    public static ErrorBudget mean(List<ErrorBudget> parts) {
        return sum(parts, parts.stream().mapToDouble(part -> 1.0 / parts.size()).toArray());
    }
}
