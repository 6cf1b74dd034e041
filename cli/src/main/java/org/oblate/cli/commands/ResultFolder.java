package org.oblate.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.Folders;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;

/**
 * The folder that a run writes to. A hidden ledger names the run that it belongs to and every file that runs have put
 * there. So the same run can go on in it, a different one cannot mix its files in, and nothing else is ever removed.
 */
final class ResultFolder {
    private static final String LEDGER = ".oblate-run";

    /** What a folder without a ledger must not hold, lest it be replaced unasked. */
    private static final List<String> RESULT_NAMES = List.of(
            "fields",
            "normals",
            "diagnostics",
            "loads",
            "grids",
            "effects.csv",
            "region.csv",
            "degrees.csv",
            "maps.csv",
            "fit.csv",
            "values.csv",
            "spectra.csv",
            "comparison.csv",
            "pairs.csv",
            "terms.csv",
            "secular.csv",
            "sensitivity.csv",
            "resonances.csv",
            "rates.csv",
            "zonals.csv",
            "converted",
            "exports",
            "stations",
            "orbits",
            "ranges",
            "coefficients",
            "eigenvalues.csv",
            "functions.csv",
            "latitudes.csv",
            "noise.csv",
            "gradients.csv.gz",
            "gradients.txt.gz",
            "stations.snx",
            "residuals.csv",
            "parameters.csv",
            "geocenter-daily.csv",
            "series.csv",
            "summary.json",
            "report.html",
            "settings.toml",
            "orbit.txt.gz",
            "truth.gfc",
            "background.gfc",
            "accelerometer.txt.gz",
            "attitude.txt.gz");

    private final Path folder;
    private final String identity;
    private final Set<String> written = new TreeSet<>();

    /** Only checks. Nothing changes until the first {@link #file}. */
    ResultFolder(Path folder, String identity, boolean overwrite) {
        this.folder = folder;
        this.identity = identity;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder, "is a file, and --out needs a folder");
        }
        Path ledger = folder.resolve(LEDGER);
        List<String> lines =
                Files.exists(ledger) ? TextInput.readAll(ledger).lines().toList() : List.of("");
        lines.stream()
                .skip(1)
                .filter(name -> name.matches("(\\w+/)?\\w[\\w.-]*"))
                .forEach(written::add);
        boolean occupied =
                !written.isEmpty() || RESULT_NAMES.stream().map(folder::resolve).anyMatch(Files::exists);
        if (occupied && !overwrite && !lines.get(0).equals(identity)) {
            throw new InputException(
                    folder,
                    (written.isEmpty()
                                    ? "holds files named like results"
                                    : "holds the results of a run with other input or settings")
                            + "; choose another --out, or add --overwrite");
        }
    }

    /** Enters a file in the ledger, and returns where to write it. Clears away what a killed run half wrote of it. */
    Path file(String name) {
        AtomicFile.removePartial(folder.resolve(name));
        written.add(name);
        save();
        return folder.resolve(name);
    }

    /** Enters files that the tasks of a split run wrote, which keep no ledger. */
    void adopt(Collection<String> names) {
        names.forEach(name -> AtomicFile.removePartial(folder.resolve(name)));
        written.addAll(names);
    }

    /** Removes the chosen files among those that runs have written. */
    void remove(Predicate<String> chosen) {
        List<String> names = written.stream().filter(chosen).toList();
        names.stream().map(folder::resolve).filter(Files::isRegularFile).forEach(Folders::delete);
        names.forEach(written::remove);
        save();
    }

    private void save() {
        AtomicFile.writeText(
                folder.resolve(LEDGER),
                out -> out.write(identity + "\n"
                        + written.stream().map(name -> name + "\n").collect(Collectors.joining())));
    }
}
