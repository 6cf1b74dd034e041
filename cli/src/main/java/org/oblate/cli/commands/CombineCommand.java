package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.SolutionPeriod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "combine",
        description = "Adds stored normal equations by period and solves them.",
        footer = "%nExample:%n  oblate combine swarm/normals --period month --out monthly")
final class CombineCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NORMALS", description = "Files or folders of normal equations (.neq).")
    private List<Path> normals = new ArrayList<>();

    @Option(
            names = "--period",
            paramLabel = "PERIOD",
            description = "week (Sunday to Saturday), month (default), year or all.")
    private SolutionPeriod period = SolutionPeriod.MONTH;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Accepted, so that scripts can pass it to every command; not needed here.")
    @Nullable
    Path data;

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        InputException.require(!normals.isEmpty(), "no normal equations were given; see 'oblate combine --help'");
        Terminal terminal = new Terminal(spec, options.quiet);
        List<Path> files = InputFiles.expand(normals);
        List<PeriodSolutions.Group> groups = PeriodSolutions.group(files, period);
        PeriodSolutions solutions = new PeriodSolutions(Run.start(spec, options, terminal, files)).solve(groups);
        terminal.print(solutions.series().overview());
        solutions.finish("Combined gravity field");
    }
}
