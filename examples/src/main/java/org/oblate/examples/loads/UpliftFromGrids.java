package org.oblate.examples.loads;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.oblate.core.parallel.Workers;
import org.oblate.loading.analysis.LoadAnalysis;
import org.oblate.loading.analysis.MassGrids;
import org.oblate.loading.analysis.Preset;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.Load;
import org.oblate.loading.earth.Place;
import org.oblate.loading.effects.Effect;
import org.oblate.loading.effects.LoadEffects;

/** GLDAS grids to load coefficients, and to the monthly uplift of one place. */
public final class UpliftFromGrids {
    private UpliftFromGrids() {}

    /** Arguments: a folder of GLDAS Noah grids, a longitude and a latitude. */
    public static void main(String[] args) {
        ElasticEarth earth = ElasticEarth.STANDARD;
        Place place = new Place(Double.parseDouble(args[1]), Double.parseDouble(args[2]), 0);
        MassGrids grids =
                new MassGrids(List.of(Path.of(args[0])), Preset.GLDAS_NOAH, List.of(), "", earth.waterDensity());
        try (Workers workers = Workers.onAllCores()) {
            new LoadAnalysis(grids, 60, earth.waterDensity(), workers)
                    .run(load -> print(load, earth, place), share -> {});
        }
    }

    private static void print(Load load, ElasticEarth earth, Place place) {
        LoadEffects effects =
                new LoadEffects(load, earth, LoadEffects.GroundGravity.STANDARD, LoadEffects.Geometry.SPHERE);
        System.out.printf(
                Locale.ROOT,
                "%s %.2f mm%n",
                load.time().days().first(),
                1000 * effects.at(place).getOrDefault(Effect.UP, Double.NaN));
    }
}
