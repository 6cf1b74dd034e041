package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.oblate.core.text.InputException;
import org.oblate.loading.earth.ElasticEarth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "add",
        description = "Adds load models of the same periods.",
        footer = "%nExample:%n  oblate load add water/loads air/loads --out total")
final class LoadAddCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private LoadInputs inputs = new LoadInputs();

    @Mixin
    private EarthOptions earthOptions = new EarthOptions();

    @Mixin
    UnusedDataOption data = new UnusedDataOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        Terminal terminal = new Terminal(spec, options.quiet);
        ElasticEarth earth = earthOptions.earth();
        Collection<List<Path>> times = inputs.byTime(terminal).values();
        Path target = options.folder(spec).toAbsolutePath().normalize().resolve("loads");
        InputException.require(
                inputs.files().stream()
                        .noneMatch(file -> file.toAbsolutePath().normalize().startsWith(target)),
                "the sum would replace its own inputs; choose another --out");
        LoadResults results = new LoadResults(
                Run.start(spec, options, terminal, earthOptions.with(inputs.files()))
                        .alsoReplacing("loads/.*"),
                earth);
        times.forEach(files -> results.add(inputs.read(files, earth)));
        results.finish("Sum of surface loads");
    }
}
