package org.oblate.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oblate.core.text.InputException;

class TableReaderTest {
    @TempDir
    Path folder;

    private static List<List<Double>> points(Path file) {
        try (TableReader table =
                TableReader.open(file, header -> header.has(Column.LATITUDE), cells -> Cells.countNumeric(cells) > 1)) {
            Header header = table.header();
            List<List<Double>> rows = new ArrayList<>();
            table.forEach(row -> rows.add(List.of(
                    row.number(header.find(Column.LONGITUDE, 1)),
                    row.latitude(header.find(Column.LATITUDE, 2)),
                    row.number(header.find(Column.HEIGHT, 3)))));
            return rows;
        }
    }

    private List<List<Double>> points(String text) throws IOException {
        return points(Files.writeString(folder.resolve("table"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A 120.5 -30.25 500\nB 10 20 0",
                "My sites, 2024\n\nA,120.5,-30.25,500,,\n,,,\nB,10,20,0,,\n",
                "name;lon;lat;height\nA;120,5;-30,25;500\nB;10;20;0\n",
                "A 120,5 -30,25 500\nB 10 20 0\n",
                "# lat lon h\n# lon and lat in degrees\n-30.25 120.5 500 # moved\n20 10 0\n",
                "name\tlon\tlat\th\tsigma\nBM 12\t120.5\t-30.25\t500\nB\t10\t20\t0\t1\n",
                "\tlat\tlon\th\n0\t-30.25\t120.5\t500\n1\t20\t10\t0\n",
                "\"lat\" \"lon\" \"h\"\n\"1\" -30.25 120.5 500\n\"2\" 20 10 0\n",
                "0,1,2,3\nA,120.5,-30.25,500\nB,10,20,0\n",
                "name,lon,lat,h\n,deg W,deg S,m\nA,-120.5,30.25,500\nB,-10,-20,0\n",
                "name,lon,lat,h\n\"A\t1\",120.5,-30.25,500\nB\t2,10,20,0\n",
                "\"Name\",\"Lon\",\"Lat\",\"H\"\n\"A, the first\",\"120,5\",\"-30,25\",\"500\"\nB,10,20,0\n",
                "LAT\tSite\tHeight (km)\tLongitude\n\u221230.25\tMount A\t0.5\t120.5\n20\t\t0\t10\n",
                "# site lon [deg] lat [deg] h [m]\n  A\t\t120.5\t-30.25\t\t500\n# moved\nB 10\t20 0\n",
                "site,lon,lat,h\n,deg,deg,km\nA,120.5,-30.25,0.5\nsite,lon,lat,h\nB; or C,10,20,0\n",
                "site | lon (W) | lat | h\n-----|---|---|---\nA | -120.5 | -30.25 | 500\nB | -10 | 20 | 0\n",
                "time lon lat h\n2020-01-01 12:00:00 120.5 -30.25 500\n2 Jan 2020 1:00 PM 10 20 0\n",
            })
    void oneTableInManySpellings(String text) throws IOException {
        assertThat(points(text)).containsExactly(List.of(120.5, -30.25, 500.0), List.of(10.0, 20.0, 0.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "A;120.5;30.5;1,234/> table:1: the mark in 1,234 may group thousands, since the file also has 120.5",
                "A;120,5;30,5;100/B;10,5;20,5;1.234/> table:2: the mark in 1.234 may group thousands",
                "lon,lat,h/#DIV!,2,3/1,2,3/> table:2: the longitude is '#DIV!'",
                "name,lon,lat,h/\"Two/lines\",1,2,3/B,1,2,3/> table:3: has 1 cells",
                "A;120,5;30,5;1.234,5/> the height is '1.234,5'",
                "name,lon,lat,h/A,120,5,30,5,100/> between commas, a number needs a decimal point",
                "A\t120\t30\t1,234/B\t10\t20\t987/> may be a decimal mark or group thousands",
                "lon,lat,h/1,2,3/######,2,3/> table:3: the longitude is '######'",
                "name,lon,lat,h/A,,,/B,1,2,3/> table:2: the longitude is ''",
                "A 30 120 0/> table:1: the latitude is 120.0; latitude and longitude may be swapped",
                "A 1 2 3/Mount B 1 2 3/> table:2: has 5 cells, and the first row 4",
                "name lon lat h/A 1 2 3/B 1 2> the file is cut off",
                "name,lon,lat,lat,h/A,1,2,3,4/> two columns are named lat",
                "name,lon,lat,h,height/A,1,2,3,4/> the columns h and height could each be the height",
                "name,lon_dms,lat,h/A,1,2,3/> not in decimal degrees",
                "name,lon,lat,h/A,1O,2,3/> table:2: the longitude is '1O'",
            })
    void saysWhatIsAmbiguousOrDamaged(String text, String message) {
        assertThatThrownBy(() -> points(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyMixOfHabitsGivesTheSameNumbers() throws IOException {
        Random random = new Random(8);
        for (int trial = 0; trial < 300; trial++) {
            String separator = List.of(",", ";", "\t", " ", "   ", ", ").get(random.nextInt(6));
            boolean commas = !separator.contains(",") && random.nextBoolean();
            String quote = random.nextInt(4) == 0 ? "\"" : "";
            String end = List.of("\n", "\r\n", " \n\n").get(random.nextInt(3));
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
            Collections.shuffle(order, random);
            List<List<Double>> expected = Stream.generate(() -> List.of(
                            360 * random.nextDouble(), 180 * random.nextDouble() - 90, (double) random.nextInt(9000)))
                    .limit(3)
                    .toList();
            Function<List<?>, String> line = cells -> order.stream()
                    .map(i -> quote + (commas ? cells.get(i).toString().replace('.', ',') : cells.get(i)) + quote)
                    .collect(Collectors.joining(separator, "", end));
            String text = (random.nextBoolean() ? "Survey of 2024" + end : "")
                    + line.apply(List.of("Lon", "LATITUDE", "h"))
                    + expected.stream().map(line).collect(Collectors.joining());
            Charset charset = random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16;

            assertThat(points(Files.writeString(folder.resolve("table"), text, charset)))
                    .as(text)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aDamagedRowOfNumbersIsNoTitle() throws IOException {
        Path file = Files.writeString(folder.resolve("rates"), "Degrees 0 to 2\n2 0 1e-11 0\nZ 1 1e-12 1e-12\n");

        assertThatThrownBy(() -> NumberTable.read(file, 4)).hasMessageContaining("rates:3: a value is 'Z'");
    }
}
