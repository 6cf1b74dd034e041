package org.oblate.loading.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.numerics.Rows;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.Interval;
import org.oblate.core.transform.Lattice;
import org.oblate.loading.earth.Load;
import org.oblate.loading.grids.GridFile;
import org.oblate.loading.grids.Placement;

/** A series of gridded loads in kg/m², read one grid at a time. */
public final class MassGrids {
    private static final double STANDARD_GRAVITY = 9.80665;
    private static final double SEA_WATER_DENSITY = 1025;

    /** GLDAS never melts the snow on ice sheets, so it piles up there far beyond this. */
    private static final double MAX_SNOW = 2000;

    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "meter", 1.0, "meters", 1.0, "metres", 1.0, "cm", 0.01, "mm", 0.001);
    private static final Map<String, Double> PASCALS = Map.of(
            "pa",
            1.0,
            "pascals",
            1.0,
            "hpa",
            100.0,
            "mb",
            100.0,
            "mbar",
            100.0,
            "millibar",
            100.0,
            "millibars",
            100.0,
            "kpa",
            1e3,
            "dbar",
            1e4);

    /** One grid of the series. */
    record Sample(Path file, int index, Interval time) {}

    private final @Nullable Preset preset;
    private final List<String> chosen;
    private final String statedUnit;
    private final double density;
    private final Placement placement;
    private final List<Sample> samples;
    private final Set<String> used = new LinkedHashSet<>();
    private final BitSet iceSheets = new BitSet();

    /**
     * Finds the grids and their times.
     *
     * @param variables to add up; empty for the preset's, or the file's only one
     * @param unit for variables that state none; empty otherwise
     * @param waterDensity of heights, unless a preset has sea water
     */
    public MassGrids(
            List<Path> filesOrFolders,
            @Nullable Preset preset,
            List<String> variables,
            String unit,
            double waterDensity) {
        this.preset = preset;
        this.chosen = List.copyOf(variables);
        this.statedUnit = unit;
        this.density =
                preset == Preset.SEA_LEVEL || preset == Preset.BOTTOM_PRESSURE ? SEA_WATER_DENSITY : waterDensity;
        List<Path> files = InputFiles.expand(filesOrFolders);
        List<Sample> found = new ArrayList<>();
        for (Path file : files) {
            try (GridFile grids = GridFile.open(file)) {
                List<String> names = variables(file, grids);
                List<Interval> times = grids.times(names.get(0));
                names.forEach(name -> factor(file, name, grids.unit(name)));
                InputException.require(
                        used.isEmpty() || used.size() == names.size(),
                        file + ": has the variables " + names + ", and the first file " + used);
                used.addAll(used.isEmpty() ? names : List.of());
                IntStream.range(0, times.size()).forEach(i -> found.add(new Sample(file, i, times.get(i))));
            }
        }
        InputException.require(!found.isEmpty(), "the files hold no grids");
        try (GridFile grids = GridFile.open(files.get(0))) {
            placement = new Placement(files.get(0), grids.read(used.iterator().next(), 0));
        }
        found.sort(Comparator.comparing(Sample::time));
        for (int i = 1; i < found.size(); i++) {
            Sample before = found.get(i - 1);
            InputException.require(
                    !before.time.equals(Interval.UNDATED),
                    before.file + ": has no time; put one in its name, such as 2019-09 or 2019-09-03");
            InputException.require(
                    !before.time.equals(found.get(i).time),
                    before.file + " and " + found.get(i).file + " both hold " + before.time);
        }
        samples = List.copyOf(found);
    }

    private List<String> variables(Path file, GridFile grids) {
        List<String> present = grids.variables();
        List<String> names = !chosen.isEmpty()
                ? chosen
                : preset == null
                        ? present
                        : present.stream()
                                .filter(preset.variables.asMatchPredicate())
                                .toList();
        if (names.isEmpty()
                || !present.containsAll(names)
                || (chosen.isEmpty() && preset == null && names.size() > 1)) {
            String problem = !chosen.isEmpty()
                    ? "lacks one of " + chosen
                    : preset == null ? "needs --preset or --variable" : "has no variable of that preset";
            throw new InputException(file, problem + "; its gridded variables are " + present);
        }
        return names;
    }

    private static String plain(String unit) {
        return unit.toLowerCase(Locale.ROOT).replaceAll("[\\s^*]", "");
    }

    private double factor(Path file, String variable, String fileUnit) {
        for (String unit : List.of(plain(fileUnit), plain(statedUnit))) {
            if (unit.matches("kg(/m2|\\.?m-2)") || METRES.containsKey(unit) || PASCALS.containsKey(unit)) {
                InputException.require(
                        statedUnit.isEmpty() || unit.equals(plain(statedUnit)),
                        file + ": " + variable + " is in " + fileUnit + ", which contradicts --units");
                return METRES.containsKey(unit)
                        ? METRES.get(unit) * density
                        : PASCALS.containsKey(unit) ? PASCALS.get(unit) / STANDARD_GRAVITY : 1;
            }
        }
        throw new InputException(
                file,
                variable
                        + (fileUnit.isEmpty()
                                ? " states no unit"
                                : " is in '" + fileUnit + "', which is no known unit of load")
                        + "; --units takes kg/m2, m, cm, mm, Pa, hPa or dbar");
    }

    public Lattice lattice() {
        return placement.lattice();
    }

    /** True also for a preset whose product is known to leave out part of the globe. */
    public boolean isGlobal() {
        return placement.isGlobal() || (preset == Preset.GLDAS_NOAH && placement.goesRound());
    }

    /** The preset's medium; water without a preset. */
    public Load.Medium medium() {
        return preset == null ? Load.Medium.WATER : preset.medium;
    }

    /** The variables that are added up. */
    public List<String> variables() {
        return List.copyOf(used);
    }

    /** What a user should know about how the preset met these files. */
    public List<String> warnings() {
        return preset == Preset.GLDAS_NOAH && chosen.isEmpty() && used.size() < 6
                ? List.of("the files have only " + used + " of GLDAS's four soil layers, snow and canopy")
                : List.of();
    }

    List<Sample> samples() {
        return samples;
    }

    /** The cells that have had too much snow in any grid read so far. */
    BitSet iceSheets() {
        return iceSheets;
    }

    /** Reads the samples in turn, with NaN where any variable is missing. A file stays open while it is in use. */
    void forEach(List<Sample> wanted, BiConsumer<Sample, double[]> consumer) {
        for (int next = 0; next < wanted.size(); ) {
            Path file = wanted.get(next).file;
            try (GridFile grids = GridFile.open(file)) {
                for (; next < wanted.size() && wanted.get(next).file.equals(file); next++) {
                    consumer.accept(wanted.get(next), read(grids, wanted.get(next)));
                }
            }
        }
    }

    private double[] read(GridFile grids, Sample sample) {
        double[] sum = new double[lattice().size()];
        for (String name : variables(sample.file, grids)) {
            double[] values = placement.place(sample.file, grids.read(name, sample.index));
            if (preset == Preset.GLDAS_NOAH && name.startsWith("SWE")) {
                IntStream.range(0, values.length)
                        .filter(i -> values[i] > MAX_SNOW)
                        .forEach(iceSheets::set);
            }
            Rows.add(sum, factor(sample.file, name, grids.unit(name)), values);
        }
        return sum;
    }
}
