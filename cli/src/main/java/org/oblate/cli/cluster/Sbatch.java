package org.oblate.cli.cluster;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.InputException;

/** Slurm's command for submitting jobs. */
public final class Sbatch {
    private final Path program;
    private final Map<String, String> environment;

    /** Finds it on the environment's PATH. */
    public Sbatch(Map<String, String> environment) {
        this.environment = environment;
        program = Pattern.compile(File.pathSeparator)
                .splitAsStream(environment.getOrDefault("PATH", ""))
                .filter(place -> !place.isEmpty())
                .map(place -> Path.of(place, "sbatch").toAbsolutePath())
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--slurm needs sbatch, which is not on the PATH; --dry-run shows the scripts, and --shard suits other schedulers"));
    }

    /**
     * Writes a script into a folder, submits it from there, and returns the job's number.
     *
     * @param log the name of its log, as a pattern of Slurm's
     */
    public String submit(Path folder, String name, String script, String log, List<String> options) {
        // Slurm reads the folder as part of the pattern, even where the script names its log alone.
        String place = folder.toAbsolutePath().toString();
        InputException.require(!place.contains("\\"), "Slurm cannot log to " + place + ", which has a backslash");
        String output = "--output=" + place.replace("%", "%%") + "/" + log;
        AtomicFile.writeText(folder.resolve(name), out -> out.write(script));
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(List.of(program.toString(), "--parsable", output), options, List.of(name))
                                .flatMap(List::stream)
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            Matcher job = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(answer);
            InputException.require(
                    process.waitFor() == 0 && job.find(), "Slurm did not take " + folder.resolve(name) + ": " + answer);
            return job.group(1);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run " + program + " (" + e + ")", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }
}
