package org.oblate.geocenter.stations;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oblate.core.text.InputException;

/** The stations that are trusted to carry the frame. */
public final class CoreStations {
    private static final int OPEN = Integer.MAX_VALUE;

    private record Years(String code, int first, int last) {}

    private final List<Years> stations;

    private CoreStations(List<Years> stations) {
        this.stations = stations;
    }

    /** The list of the ILRS, with its years. */
    public static CoreStations ilrs() {
        return of(List.of(
                "7080:1993-",
                "7090:1993-",
                "7105:1993-",
                "7109:1993-1997",
                "7110:1993-",
                "7210:1994-2004",
                "7237:2014-",
                "7403:1993-2000",
                "7501:2000-",
                "7810:1998-",
                "7825:2004-",
                "7832:2001-2011",
                "7835:1993-2005",
                "7836:1993-2004",
                "7837:1997-2005",
                "7839:1993-",
                "7840:1993-",
                "7841:2004-",
                "7849:1998-2003",
                "7939:1993-2000",
                "7941:2001-",
                "8834:1996-2009"));
    }

    /** Each is a code, alone or with years: {@code 7090}, {@code 7810:1998-}, {@code 8834:1996-2009}. */
    public static CoreStations of(List<String> items) {
        Pattern pattern = Pattern.compile("(\\w{4})(?::(\\d{4})-(\\d{4})?)?");
        return new CoreStations(items.stream()
                .map(item -> {
                    Matcher match = pattern.matcher(item.strip());
                    InputException.require(
                            match.matches(),
                            "the core station '" + item + "' is not like 7090, 7810:1998- or 8834:1996-2009");
                    return new Years(
                            match.group(1),
                            match.group(2) == null ? 0 : Integer.parseInt(match.group(2)),
                            match.group(3) == null ? OPEN : Integer.parseInt(match.group(3)));
                })
                .toList());
    }

    /** A station whose post-seismic model the frame lacks is centimetres off, and so never core. */
    public boolean has(String code, int year, StationFrame frame) {
        return !frame.lacksPostSeismic(code)
                && stations.stream()
                        .anyMatch(each -> each.code.equals(code) && year >= each.first && year <= each.last);
    }
}
