package org.oblate.geocenter.stations;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An ITRF, by the last year of its data, and what is known of its post-seismic models. */
record Realisation(int year) {
    private static final Pattern NAME = Pattern.compile("(?i)(?:ITRF|SLRF)[-_ ]?(\\d{4})");

    /** The first to have post-seismic models. */
    private static final int FIRST_WITH_MODELS = 2014;

    /** The stations of ITRF2014-psd-slr.snx. */
    private static final Set<String> MODELLED_IN_2014 =
            Set.of("7110", "7237", "7249", "7308", "7328", "7358", "7403", "7405", "7821", "7838");

    /** The laser stations that may have a model in a later frame: 7406 also felt the Chilean earthquake of 2010. */
    static final Set<String> SHAKEN =
            Stream.concat(MODELLED_IN_2014.stream(), Stream.of("7406")).collect(Collectors.toUnmodifiableSet());

    /** The latest that the text names, since a frame also names those that it builds on. */
    static Optional<Realisation> namedIn(String text) {
        return NAME.matcher(text)
                .results()
                .map(match -> Integer.parseInt(match.group(1)))
                .max(Integer::compare)
                .map(Realisation::new);
    }

    Set<String> shaken() {
        return year == FIRST_WITH_MODELS ? MODELLED_IN_2014 : SHAKEN;
    }

    /** Why these models cannot be this frame's. Their file names no ITRF, so its name and its date must tell. */
    Optional<String> objectionTo(Path file, PostSeismic models) {
        if (year < FIRST_WITH_MODELS) {
            return Optional.of(this + " has no post-seismic models");
        }
        if (models.made().orElse(Integer.MAX_VALUE) <= year) {
            return Optional.of("the models were made in " + models.made().orElseThrow() + ", before " + this);
        }
        return namedIn(String.valueOf(file.getFileName()))
                .filter(other -> !other.equals(this))
                .map(other -> "by their name, the models are for " + other + " and not " + this);
    }

    @Override
    public String toString() {
        return "ITRF" + year;
    }
}
