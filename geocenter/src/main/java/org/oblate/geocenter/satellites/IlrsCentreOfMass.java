package org.oblate.geocenter.satellites;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oblate.core.text.InputException;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

/**
 * The ILRS's centre-of-mass tables, after Rodríguez, Appleby and Otsubo (2019). A line has the station, the first and the
 * last day as day, month and year, the wavelength in nm, and the value in mm.
 */
final class IlrsCentreOfMass {
    private static final Pattern NAME = Pattern.compile("com_([a-z0-9-]+)");

    /** The two Etalons are of one design, and so are Starlette and Stella. */
    private static final Map<String, List<String>> SATELLITES = Map.of(
            "lg1", List.of("lageos1"),
            "lg2", List.of("lageos2"),
            "et1", List.of("etalon1", "etalon2"),
            "las", List.of("lares"),
            "la2", List.of("lares2"),
            "str", List.of("starlette", "stella"),
            "aji", List.of("ajisai"));

    /** Laser systems differ by a few percent. A value further off is another satellite's, or in another unit. */
    private static final double MAX_DEPARTURE = 0.2;

    private IlrsCentreOfMass() {}

    /** Only the file's name tells them. */
    static List<Satellite> satellitesOf(Path file, Satellites known) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
        String code = name.find() ? name.group(1) : "";
        return SATELLITES.getOrDefault(code, List.of(code)).stream()
                .map(each -> known.named(each)
                        .orElseThrow(() -> new InputException(
                                file,
                                "its name does not tell the satellite; expected com_ and then lg1, lg2, et1, las, la2,"
                                        + " str, aji or a satellite's name, as in com_lg1.dat")))
                .toList();
    }

    static List<CentreOfMassRow> read(Path file, Satellite satellite) {
        List<CentreOfMassRow> rows = new ArrayList<>();
        try (TextInput in = TextInput.open(file)) {
            Line previous = null;
            for (Line line = in.next(); line != null; line = in.next()) {
                if (!line.text().matches("(?s)\\s*[*#].*")) {
                    rows.add(row(line, satellite));
                    if (previous != null) {
                        line.requireAsCompleteAs(previous);
                    }
                    previous = line;
                }
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "holds no centre-of-mass values");
        }
        return rows.stream().map(row -> untilItsSuccessor(row, rows)).toList();
    }

    private static CentreOfMassRow row(Line line, Satellite satellite) {
        if (!line.word(0, "the station").matches("\\d{4}")
                || Character.isLetter(line.word(8, "the centre of mass").charAt(0))) {
            throw line.error("expected a station's four digits, two dates as day, month and year, the wavelength in nm"
                    + " and the centre of mass in mm, as in the ILRS's tables since 2019");
        }
        LocalDateTime first = day(line, 1, "the first day");
        LocalDateTime last = day(line, 4, "the last day");
        if (last.isBefore(first)) {
            throw line.error("the last day, " + last.toLocalDate() + ", is before the first");
        }
        double wavelength = line.real(7, "the wavelength");
        if (wavelength < 300 || wavelength > 2000) {
            throw line.error("the wavelength is " + wavelength + "; expected 300 to 2000 nm");
        }
        double millimetres = line.real(8, "the centre of mass");
        Satellites.requireSign(line, "the centre of mass", millimetres);
        if (Math.abs(millimetres / 1000 - satellite.centreOfMass()) > MAX_DEPARTURE * satellite.centreOfMass()) {
            throw line.error("the centre of mass is " + millimetres + "; for " + satellite.name() + ", expected about "
                    + Math.round(1000 * satellite.centreOfMass()) + " mm");
        }
        return new CentreOfMassRow(
                line.words().get(0), first, last.plusDays(1), wavelength, millimetres / 1000, line.place());
    }

    private static LocalDateTime day(Line line, int index, String what) {
        int year = line.integer(index + 2, what);
        if (year < 1900 || year > 9999) {
            throw line.error(what + " has the year " + year + "; expected day, month and a year of four digits");
        }
        try {
            return LocalDate.of(year, line.integer(index + 1, what), line.integer(index, what))
                    .atStartOfDay();
        } catch (DateTimeException e) {
            throw line.error(what + " is not a date of the calendar; expected day, month and year");
        }
    }

    /** The day on which one laser system ends and the next begins goes to the next. */
    private static CentreOfMassRow untilItsSuccessor(CentreOfMassRow row, List<CentreOfMassRow> all) {
        LocalDateTime lastDay = row.end().minusDays(1);
        return lastDay.isAfter(row.start())
                        && all.stream()
                                .anyMatch(next -> next.station().equals(row.station())
                                        && next.hasColourOf(row)
                                        && next.start().equals(lastDay))
                ? new CentreOfMassRow(row.station(), row.start(), lastDay, row.wavelength(), row.value(), row.place())
                : row;
    }
}
