package org.oblate.core.fieldseries;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;
import org.oblate.core.time.DaySpan;

/** Reads dated coefficients from AOD1B, GRACE Level-2 and ICGEM files, which it tells apart by their content. */
public final class CoefficientFiles {
    private static final int HEAD_LINES = 400;
    private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d)";
    private static final Pattern DAYS = Pattern.compile(DAY + "_" + DAY);
    private static final Pattern INSTANT = Pattern.compile(DAY + "T(\\d\\d)[-:]?(\\d\\d)?");
    private static final Pattern ORDINAL_DAYS = Pattern.compile("(?<!\\d)(\\d{7})-(\\d{7})(?!\\d)");
    private static final Pattern DAY_OR_MONTH = Pattern.compile("(?<!\\d)(\\d{4}-\\d\\d)(-\\d\\d)?(?!\\d)");

    private CoefficientFiles() {}

    /** Whether the file is AOD1B or GRACE Level-2. */
    public static boolean isGraceProduct(Path file) {
        List<String> head = TextInput.head(file, HEAD_LINES);
        return Aod1bReader.recognises(head) || Level2Reader.recognises(head);
    }

    /**
     * Reads all of a file's fields up to a degree. A static ICGEM file takes its time from its name.
     *
     * @param aodSet the set to take from AOD1B: glo, atm, ocn or oba
     */
    public static List<DatedField> read(Path file, String aodSet, int degreeLimit) {
        List<String> head = TextInput.head(file, HEAD_LINES);
        if (Aod1bReader.recognises(head)) {
            return Aod1bReader.read(file, aodSet, degreeLimit);
        }
        if (Level2Reader.recognises(head)) {
            return List.of(Level2Reader.read(file, degreeLimit));
        }
        if (!IcgemReader.recognises(file)) {
            throw new InputException(file, "is not a file of coefficients; expected AOD1B, GRACE Level-2 or ICGEM");
        }
        GravityModel model = IcgemReader.read(file, degreeLimit, TideSystem.UNKNOWN);
        if (model.variesWithTime()) {
            throw new InputException(file, "is a time-variable model; a series needs one static field for each time");
        }
        try {
            return List.of(dated(file, model.at(LocalDateTime.MIN)));
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new InputException(file + ": the date in its name is not valid (" + e.getMessage() + ")", e);
        }
    }

    private static DatedField dated(Path file, GravityField field) {
        String name = String.valueOf(file.getFileName());
        Matcher match = DAYS.matcher(name);
        if (match.find()) {
            return over(new DaySpan(LocalDate.parse(match.group(1)), LocalDate.parse(match.group(2))), field);
        }
        if (match.usePattern(INSTANT).find(0)) {
            LocalDateTime epoch = LocalDateTime.parse(
                    match.group(1) + "T" + match.group(2) + ":" + Objects.requireNonNullElse(match.group(3), "00"));
            return new DatedField(epoch, epoch, field);
        }
        if (match.usePattern(ORDINAL_DAYS).find(0)) {
            DateTimeFormatter ordinal = DateTimeFormatter.ofPattern("uuuuDDD", Locale.ROOT);
            return over(
                    new DaySpan(LocalDate.parse(match.group(1), ordinal), LocalDate.parse(match.group(2), ordinal)),
                    field);
        }
        if (match.usePattern(DAY_OR_MONTH).find(0)) {
            LocalDate first = LocalDate.parse(match.group(1) + Objects.requireNonNullElse(match.group(2), "-01"));
            return over(
                    new DaySpan(
                            first, match.group(2) == null ? first.plusMonths(1).minusDays(1) : first),
                    field);
        }
        throw new InputException(
                file,
                "its name gives no time; expected one like 2019-09-03T06, 2019-09-03, 2019-09 or 2019-09-01_2019-09-07");
    }

    private static DatedField over(DaySpan span, GravityField field) {
        return new DatedField(
                span.first().atStartOfDay(), span.last().plusDays(1).atStartOfDay(), field);
    }
}
