package org.oblate.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.oblate.cli.cluster.Completeness;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.sinex.SinexReader;
import org.oblate.estimation.storage.NeqFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "combine",
        description = "Adds normal equations of any satellites and techniques by period, and solves them.",
        footer = "%nExample:%n  oblate combine champ/normals grace/normals --period month --weights vce --out monthly")
final class CombineCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NORMALS", description = "Files or folders of normal equations: .neq or SINEX.")
    private List<Path> normals = new ArrayList<>();

    @Option(
            names = "--weights",
            split = ",",
            paramLabel = "W",
            description =
                    "equal (default); vce to estimate one for each file; or a number or vce for each NORMALS argument, in order.")
    private List<String> weights = new ArrayList<>();

    @Option(
            names = "--degree",
            paramLabel = "N",
            description = "Hold the degrees above N at their a priori values, and leave them out.")
    private @Nullable Integer degree;

    @Mixin
    private SolveOptions solve = new SolveOptions();

    @Option(
            names = "--sinex-gm",
            paramLabel = "GM",
            description = "In m^3/s^2, for SINEX files that do not state it. Default: ${DEFAULT-VALUE}.")
    private double sinexGm = Conventions.STANDARD.gm();

    @Option(names = "--sinex-radius", paramLabel = "M", description = "Likewise. Default: ${DEFAULT-VALUE}.")
    private double sinexRadius = Conventions.STANDARD.radius();

    @Option(
            names = "--sinex-tide-system",
            paramLabel = "SYSTEM",
            description = "Likewise: zero-tide or tide-free. Needed to join them with other files.")
    private TideSystem sinexTideSystem = TideSystem.UNKNOWN;

    @Option(
            names = "--allow-incomplete",
            description = "Solve the files of a split run even if periods are missing, with a warning.")
    private boolean allowIncomplete;

    @Mixin
    UnusedDataOption data = new UnusedDataOption();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        InputException.require(!normals.isEmpty(), "no normal equations were given; see 'oblate combine --help'");
        InputException.require(
                weights.size() <= 1 || weights.size() == normals.size(),
                "--weights has " + weights.size() + " values for " + normals.size() + " inputs");
        InputException.require(degree == null || degree >= 1, "--degree must be at least 1");
        InputException.require(
                Math.abs(sinexGm / Conventions.STANDARD.gm() - 1) < 0.01
                        && Math.abs(sinexRadius / Conventions.STANDARD.radius() - 1) < 0.01,
                "--sinex-gm and --sinex-radius must be the Earth's, in m^3/s^2 and m");
        solve.check();
        Terminal terminal = new Terminal(spec, options.quiet);
        List<NormalInput> inputs = new ArrayList<>();
        for (int i = 0; i < normals.size(); i++) {
            String text = weights.isEmpty() ? "equal" : weights.get(i % weights.size());
            OptionalDouble weight = SolveOptions.weight("--weights", text.equalsIgnoreCase("equal") ? "1" : text);
            InputFiles.expand(List.of(normals.get(i))).forEach(file -> inputs.add(input(file, weight, terminal)));
        }
        for (String problem :
                Completeness.problems(inputs.stream().map(NormalInput::file).toList())) {
            InputException.require(
                    allowIncomplete, problem + ". Finish and gather that run, or add --allow-incomplete");
            terminal.warn(problem);
        }
        solve.checkNames(() -> inputs.stream()
                .flatMap(each -> (NeqFile.recognises(each.file())
                                ? NeqFile.readParameters(each.file())
                                : each.equations().get().parameters())
                        .stream()));
        List<NormalInput.Group> groups = solve.group(inputs);
        Run run = Run.start(
                spec, options, terminal, inputs.stream().map(NormalInput::file).toList());
        PeriodSolutions solutions =
                new PeriodSolutions(run, solve, Objects.requireNonNullElse(degree, Integer.MAX_VALUE));
        terminal.withProgress("Solving", progress -> solutions.solve(groups, progress));
        solutions.print(true);
        solutions.finish("Combined gravity field");
    }

    private NormalInput input(Path file, OptionalDouble weight, Terminal terminal) {
        if (NeqFile.recognises(file)) {
            return NormalInput.stored(file, weight);
        }
        if (!SinexReader.recognises(file)) {
            throw new InputException(
                    file, "is not normal equations; expected a .neq file, as in a run's normals folder, or SINEX");
        }
        return new NormalInput(file, SinexReader.span(file), weight, OptionalDouble.empty(), () -> {
            NormalEquations equations = SinexReader.read(file, new Conventions(sinexGm, sinexRadius, sinexTideSystem));
            String assumed = equations.provenance().models().get(SinexReader.ASSUMED);
            if (assumed != null) {
                terminal.warn("SINEX input does not state all its conventions, so these are used: " + assumed
                        + ". --sinex-gm, --sinex-radius and --sinex-tide-system set them");
            }
            return equations;
        });
    }
}
