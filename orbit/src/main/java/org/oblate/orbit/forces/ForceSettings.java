package org.oblate.orbit.forces;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oblate.core.fieldseries.ChangeSeries;
import org.oblate.core.text.InputException;

/** Which forces act besides the background field. Immutable. */
public final class ForceSettings {
    private Set<Force> forces = EnumSet.allOf(Force.class);
    private MeanPole meanPole = MeanPole.SECULAR;
    private int oceanTideDegree = 50;
    private @Nullable ChangeSeries dealiasing;
    private boolean restoresDealiasing;

    private ForceSettings() {}

    /** All forces, the secular pole, and ocean tides to degree 50. */
    public static ForceSettings all() {
        return new ForceSettings();
    }

    /** The given forces alone, with the other settings of {@link #all}. */
    public static ForceSettings of(Collection<Force> forces) {
        ForceSettings settings = new ForceSettings();
        settings.forces.retainAll(forces);
        return settings;
    }

    public static ForceSettings none() {
        return of(Set.of());
    }

    private ForceSettings copy() {
        ForceSettings copy = new ForceSettings();
        copy.forces = forces;
        copy.meanPole = meanPole;
        copy.oceanTideDegree = oceanTideDegree;
        copy.dealiasing = dealiasing;
        copy.restoresDealiasing = restoresDealiasing;
        return copy;
    }

    public ForceSettings withMeanPole(MeanPole pole) {
        ForceSettings copy = copy();
        copy.meanPole = pole;
        return copy;
    }

    public ForceSettings withOceanTideDegree(int degree) {
        InputException.require(
                degree >= 2 && degree <= 360, "the ocean tides' degree must be from 2 to 360, not " + degree);
        ForceSettings copy = copy();
        copy.oceanTideDegree = degree;
        return copy;
    }

    /**
     * Also removes a series of short-term changes, such as AOD1B.
     *
     * @param restoreMean whether to add its mean over the used epochs back to the result
     */
    public ForceSettings withDealiasing(ChangeSeries series, boolean restoreMean) {
        ForceSettings copy = copy();
        copy.dealiasing = series;
        copy.restoresDealiasing = restoreMean;
        return copy;
    }

    Optional<ChangeSeries> dealiasing() {
        return Optional.ofNullable(dealiasing);
    }

    boolean restoresDealiasing() {
        return restoresDealiasing;
    }

    public boolean has(Force force) {
        return forces.contains(force);
    }

    public MeanPole meanPole() {
        return meanPole;
    }

    int oceanTideDegree() {
        return oceanTideDegree;
    }

    /** The settings in words, by subject. */
    Map<String, String> describe() {
        Map<String, String> models = new TreeMap<>();
        models.put(
                "forces",
                forces.isEmpty() ? "none" : forces.stream().map(Force::keyword).collect(Collectors.joining(",")));
        models.put("dealiasing", dealiasing == null ? "none" : restoresDealiasing ? "restored" : "removed");
        if (has(Force.POLE_TIDES)) {
            models.put("mean_pole", meanPole == MeanPole.SECULAR ? "secular (IERS 2018)" : "IERS 2010");
        }
        if (has(Force.OCEAN_TIDES)) {
            models.put("ocean_tide_degree", String.valueOf(oceanTideDegree));
        }
        return models;
    }
}
