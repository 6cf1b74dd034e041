package org.oblate.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oblate.core.text.InputFiles;
import org.oblate.testkit.data.TestData;

/** The packaged archive, unpacked away from the checkout, and its report in a real browser. */
class PackageIT {
    @TempDir
    static Path folder;

    private static String demoOutput;

    private static String execute(Object... parts) throws Exception {
        Path log = folder.resolve("errors.log");
        Process process = new ProcessBuilder(Invocation.arguments(parts))
                .directory(folder.toFile())
                .redirectError(log.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        return out;
    }

    @BeforeAll
    static void runDemo() throws Exception {
        execute(
                "tar xzf",
                TestData.root().resolve("cli/target/oblate-" + System.getProperty("oblate.version") + ".tar.gz"));
        demoOutput = execute(folder.resolve("oblate/bin/oblate"), "demo");
    }

    @Test
    void demoRecoversItsSeasonalJ2() {
        List<String[]> months = demoOutput
                .lines()
                .filter(line -> line.startsWith("2005-"))
                .map(line -> line.split(" +"))
                .toList();
        assertThat(months).hasSize(12).allSatisfy(month -> {
            assertThat(Double.parseDouble(month[2]))
                    .isCloseTo(Double.parseDouble(month[1]), within(3.5 * Double.parseDouble(month[3])));
            assertThat(Double.parseDouble(month[3]))
                    .as("sigma, against an amplitude of 22")
                    .isLessThan(1.5);
        });
        assertThat(new Results(folder.resolve("oblate-demo"))
                        .summary()
                        .at("/comparison/explained_variance")
                        .asDouble())
                .isBetween(0.98, 0.999);
    }

    @Test
    void reportDrawsItsFiguresWithoutTheNetwork() throws Exception {
        Optional<Path> browser = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> Path.of(place, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        TestData.need(browser.isPresent(), "chromium is not on the PATH");
        Path report = folder.resolve("oblate-demo/report.html");
        assertThat(Pattern.compile("<(script|link|img)[^>]* (src|href)=[\"']?\\w")
                        .matcher(Files.readString(report))
                        .find())
                .as("refers to another file")
                .isFalse();
        String page = execute(
                browser.get(),
                "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --user-data-dir=browser --dump-dom",
                System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of(),
                report.toUri());
        String drawn = page.substring(page.lastIndexOf("<h1"));
        assertThat(drawn)
                .contains("Mean J2 = 1.08263", "ΔJ2 [1e-10]", "Geoid height [mm]", "Longitude [°]", "2005-12-11");
        assertThat(drawn.split("<svg")).hasSize(10);
    }

    @Test
    void fallsBackOnEjmlAndSaysSoOnce() throws Exception {
        String jars = InputFiles.expand(List.of(folder.resolve("oblate/lib"))).stream()
                .filter(jar -> !jar.getFileName().toString().matches("openblas-.*-(linux|macosx|windows).*"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        execute("java -cp", List.of(jars), "org.oblate.cli.Main combine oblate-demo/normals --out slow");
        assertThat(Files.readString(folder.resolve("errors.log"))).containsOnlyOnce("EJML");
        assertThat(new Results(folder.resolve("slow")).series(3, "j2"))
                .isCloseTo(new Results(folder.resolve("oblate-demo")).series(3, "j2"), within(1e-16));
    }
}
