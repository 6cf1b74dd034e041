package org.oblate.orbit.tides;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.numerics.Rows;

/** Checks an ocean model's long-period waves. The sea follows so slow a potential, which fixes their sign and rough size. */
final class Equilibrium {
    /** What the sea adds to the Love number k2, when it covers 70 % of the Earth and attracts itself. */
    private static final double OCEAN_LOVE_NUMBER = 0.043;

    /** Real waves lag and fall short as their period shortens; those of FES2004 lie between 0.6 and 1.25. */
    private static final double MIN_RATIO = 0.3;

    private static final double MAX_RATIO = 2;
    private static final List<Doodson> NODAL =
            Stream.of("055.565", "055.575").map(Doodson::of).toList();

    /** Ssa, Mm, Mf and Mtm. Sa and Msf are not judged, since weather and shallow water rule them in some models. */
    private static final List<Doodson> OTHERS = Stream.of("057.555", "065.455", "075.555", "085.455")
            .map(Doodson::of)
            .toList();

    private Equilibrium() {}

    /** The C̄20 that is in phase with the potential, over that of the equilibrium tide. */
    private static double ratio(Wave wave) {
        double potential = Admittance.amplitude(wave.frequency.orElseThrow())
                / (Conventions.STANDARD.radius() * Math.sqrt(4 * Math.PI));
        return wave.cosine[Coefficient.C20.index()] / (OCEAN_LOVE_NUMBER * potential);
    }

    private static boolean isLikely(double ratio) {
        return ratio > MIN_RATIO && ratio < MAX_RATIO;
    }

    private static Stream<Wave> among(List<Wave> waves, List<Doodson> frequencies) {
        return frequencies.stream().flatMap(frequency -> Wave.find(waves, frequency).stream());
    }

    /** Turns those of Om1 and Om2 that oppose their potential while the other waves follow theirs, and names them. */
    static List<String> turnNodalWaves(List<Wave> waves) {
        if (among(waves, OTHERS).anyMatch(wave -> ratio(wave) < 0)) {
            return List.of();
        }
        List<Wave> reversed =
                among(waves, NODAL).filter(wave -> ratio(wave) < 0).toList();
        for (Wave wave : reversed) {
            Rows.scale(wave.cosine, -1);
            Rows.scale(wave.sine, -1);
        }
        return reversed.stream()
                .map(wave -> "Om" + (NODAL.indexOf(wave.frequency.orElseThrow()) + 1))
                .toList();
    }

    /** The waves that are far from equilibrium, each with its ratio. */
    static List<String> unlikely(List<Wave> waves) {
        return Stream.concat(among(waves, NODAL), among(waves, OTHERS))
                .filter(wave -> !isLikely(ratio(wave)))
                .map(wave -> String.format(Locale.ROOT, "%s (%.2g times)", wave.frequency.orElseThrow(), ratio(wave)))
                .toList();
    }
}
