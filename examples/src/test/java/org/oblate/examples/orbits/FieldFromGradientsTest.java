package org.oblate.examples.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.testkit.data.Printed;

class FieldFromGradientsTest {
    /** Vzz of a point mass and J2 has a closed form. */
    @Test
    void findsAChangedJ2(@TempDir Path folder) throws IOException {
        Conventions earth = Conventions.STANDARD;
        double radius = 6.63e6;
        double j2 = 1.0827e-3;
        Random noise = new Random(1);
        StringBuilder table = new StringBuilder("mjd_gps,longitude,geocentric_latitude,radius_m,vzz_s2\n");
        for (int second = 0; second < 86_400; second += 20) {
            double angle = 2 * Math.PI * second / 5400;
            double sine = Math.sin(angle) * Math.sin(Math.toRadians(89));
            double longitude =
                    Math.toDegrees(Math.atan2(Math.sin(angle) * Math.cos(Math.toRadians(89)), Math.cos(angle)))
                            - second / 240.0;
            double vzz = earth.gm()
                    / Math.pow(radius, 3)
                    * (2 - 6 * j2 * Math.pow(earth.radius() / radius, 2) * (3 * sine * sine - 1));
            table.append(String.format(
                    Locale.ROOT,
                    "%.10f,%s,%s,%s,%s\n",
                    55200 + second / 86_400.0,
                    longitude,
                    Math.toDegrees(Math.asin(sine)),
                    radius,
                    vzz + 1e-14 * noise.nextGaussian()));
        }
        double[] background = new double[Coefficient.countTo(4)];
        background[0] = 1;
        background[Coefficient.C20.index()] = -1.0826e-3 / Math.sqrt(5);
        IcgemWriter.write(
                folder.resolve("background.gfc"), "flattened", new GravityField(earth, background), List.of());

        List<String> printed = Printed.by(
                        FieldFromGradients::main,
                        Files.writeString(folder.resolve("vzz.csv"), table),
                        folder.resolve("background.gfc"),
                        4)
                .get(0);

        double sigma = Double.parseDouble(printed.get(4));
        assertThat(sigma).as("against a change of 1e-7").isLessThan(1e-9);
        assertThat(Double.parseDouble(printed.get(2))).isCloseTo(j2, within(3 * sigma));
    }
}
