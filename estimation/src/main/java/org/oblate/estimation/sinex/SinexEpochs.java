package org.oblate.estimation.sinex;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import org.oblate.core.text.Line;

/** SINEX epochs, YY:DDD:SSSSS. Years up to 50 are in this century. */
public final class SinexEpochs {
    private SinexEpochs() {}

    /** The start or end of a span. Day 000 stands for no limit, and gives {@code open}. */
    public static LocalDateTime parseLimit(Line line, String field, LocalDateTime open) {
        return field.matches("\\d{2,4}:000:00000") ? open : parse(line, field);
    }

    public static LocalDateTime parse(Line line, String field) {
        if (!field.matches("(\\d\\d)?\\d\\d:[0-3]\\d\\d:\\d{5}") || field.contains(":000:")) {
            throw line.error("the epoch is '" + field + "'; expected YY:DDD:SSSSS with a day of the year");
        }
        String[] parts = field.split(":", -1);
        int year = Integer.parseInt(parts[0]);
        return LocalDate.of(year > 99 ? year : year + (year <= 50 ? 2000 : 1900), 1, 1)
                .plusDays(Long.parseLong(parts[1]) - 1)
                .atStartOfDay()
                .plusSeconds(Long.parseLong(parts[2]));
    }

    public static String format(LocalDateTime epoch) {
        return String.format(
                Locale.ROOT,
                "%02d:%03d:%05d",
                epoch.getYear() % 100,
                epoch.getDayOfYear(),
                epoch.toLocalTime().toSecondOfDay());
    }
}
