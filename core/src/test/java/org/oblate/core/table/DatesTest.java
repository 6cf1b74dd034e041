package org.oblate.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.text.Line;
import org.oblate.core.text.TextInput;

class DatesTest {
    private final Dates dates = new Dates();
    private Line line;

    @BeforeEach
    void anyLine(@TempDir Path folder) throws IOException {
        try (TextInput in = TextInput.open(Files.writeString(folder.resolve("dates"), "text\n"))) {
            line = in.next();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2020-03-14",
                "2020/3/14",
                "2020.03.14",
                "20200314",
                "14.3.2020",
                "14/03/2020",
                "3/14/2020",
                "14-03-2020",
                "14-Mar-2020",
                "14 March 2020",
                "14MAR2020",
                "March 14, 2020",
                "2020-Mar-14",
                "2020\u5e743\u670814\u65e5"
            })
    void days(String cell) {
        assertThat(dates.parse(line, cell))
                .contains(new Dates.Spelled(LocalDateTime.of(2020, 3, 14, 0, 0), Dates.Precision.DAY, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "2020-03-14T13:05:09.25>2020-03-14T13:05:09.25>false",
                "14.03.2020 13:05:09,25>2020-03-14T13:05:09.25>false",
                "3/14/2020 1:05 PM>2020-03-14T13:05>false",
                "3/14/2020 12:05:00 am>2020-03-14T00:05>false",
                "20200314T130509>2020-03-14T13:05:09>false",
                "2020-03-14 13:05:09Z>2020-03-14T13:05:09>true",
                "2020-03-14T01:05+08:00>2020-03-13T17:05>true"
            })
    void instants(String cell, LocalDateTime time, boolean utc) {
        assertThat(dates.parse(line, cell)).contains(new Dates.Spelled(time, Dates.Precision.INSTANT, utc));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-03", "2020/3", "03/2020", "Mar 2020", "march-2020"})
    void months(String cell) {
        assertThat(dates.parse(line, cell))
                .contains(new Dates.Spelled(LocalDateTime.of(2020, 3, 1, 0, 0), Dates.Precision.MONTH, false));
    }

    @Test
    void theOrderOfDayAndMonthMustShowInTheFile() {
        assertThatThrownBy(() -> dates.parse(line, "01/02/2020"))
                .hasMessageContaining("dates:1: the date '01/02/2020' may have its day or its month first");

        dates.learnFrom("25/02/2020");
        assertThat(dates.parse(line, "01/02/2020").orElseThrow().start()).isEqualTo("2020-02-01T00:00");

        assertThatThrownBy(() -> dates.parse(line, "02/25/2020")).hasMessageContaining("has both orders");
    }

    @Test
    void numbersAreNoDatesAndBadDatesAreErrors() {
        assertThat(Stream.of("2020.5", "2020.03", "58849", "1.5e3"))
                .allSatisfy(cell -> assertThat(dates.parse(line, cell)).isEmpty());
        assertThatThrownBy(() -> dates.parse(line, "2021-02-29")).hasMessageContaining("not a date of the calendar");
        assertThatThrownBy(() -> dates.parse(line, "14/03/20")).hasMessageContaining("no four-digit year");
    }
}
