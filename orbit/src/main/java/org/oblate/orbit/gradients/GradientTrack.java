package org.oblate.orbit.gradients;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.core.numerics.Medians;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.SolutionPeriod;

/** Gravity gradients with the position and axes of each epoch, in memory. */
public final class GradientTrack {
    final List<Stretch> days;
    final Axes axes;
    private final List<Component> components;
    private final Map<String, Long> rejected;

    GradientTrack(List<Stretch> days, List<Component> components, Axes axes, Map<String, Long> rejected) {
        this.days = List.copyOf(days);
        this.components = List.copyOf(components);
        this.axes = axes;
        this.rejected = Collections.unmodifiableMap(new TreeMap<>(rejected));
    }

    public List<Component> components() {
        return components;
    }

    public long epochs() {
        return days.stream().mapToLong(Stretch::size).sum();
    }

    /** The epochs left out in reading, by reason. */
    public Map<String, Long> rejected() {
        return rejected;
    }

    public DaySpan span() {
        return new DaySpan(days.get(0).day, days.get(days.size() - 1).day);
    }

    /** The median step in seconds. */
    public double sampling() {
        return Medians.of(days.stream()
                .flatMapToDouble(
                        day -> IntStream.range(1, day.size()).mapToDouble(k -> day.second(k) - day.second(k - 1))));
    }

    /** The radius in degrees of the polar caps that the track leaves unseen. */
    public double gap() {
        return days.stream()
                .flatMapToDouble(day -> IntStream.range(0, day.size())
                        .mapToDouble(k -> Math.toDegrees(Math.atan2(
                                Math.hypot(day.coordinate(k, 0), day.coordinate(k, 1)),
                                Math.abs(day.coordinate(k, 2))))))
                .min()
                .orElseThrow();
    }

    /** A track for each period that has data, in order. */
    public List<GradientTrack> byPeriod(SolutionPeriod period) {
        return days.stream()
                .collect(Collectors.groupingBy(day -> period.startOf(day.day), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new GradientTrack(own, components, axes, Map.of()))
                .toList();
    }
}
