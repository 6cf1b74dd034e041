package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.orbit.forces.ForceSettings;
import org.oblate.orbit.perturbations.ArcForces;
import org.oblate.orbit.perturbations.LinearTheory;
import org.oblate.orbit.perturbations.MeanOrbit;
import org.oblate.orbit.perturbations.ObservedRate;
import org.oblate.orbit.perturbations.OrbitArcs;
import org.oblate.orbit.perturbations.PerturbationSpectrum;
import org.oblate.orbit.perturbations.RateTable;
import org.oblate.orbit.perturbations.ZonalFit;
import org.oblate.orbit.reference.ReferenceData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "perturbations",
        description =
                "Predicts by linear theory how a field perturbs an orbit, or finds zonals from the drift of orbits.",
        footer = "%nExamples:%n  oblate perturbations --orbit grace --field GOCO06s.gfc"
                + "%n  oblate perturbations --elements 12270,0.0044,109.84 --change C20=1e-10"
                + "%n  oblate perturbations lageos1/ lageos2/ --field GOCO06s.gfc --zonals 2,4")
final class PerturbationsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ORBIT", description = "Orbit files or folders; of several satellites with --zonals.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--elements",
            split = ",",
            paramLabel = "A,E,I",
            hideParamSyntax = true,
            description = "The orbit as mean semi-major axis in km, eccentricity, and inclination in degrees.")
    private List<Double> elements = new ArrayList<>();

    @Option(
            names = "--orbit",
            paramLabel = "NAME",
            description =
                    "A typical orbit: champ, grace, goce, swarm, lageos1, lageos2, etalon1, etalon2, lares, lares2, starlette, stella or ajisai.")
    private @Nullable String name;

    @Mixin
    private PerturbingOptions fields = new PerturbingOptions();

    @Option(
            names = "--threshold",
            paramLabel = "M",
            description = "List the terms that move the satellite by this much. Default: ${DEFAULT-VALUE}.")
    private double threshold = 0.001;

    @Option(
            names = "--accuracy",
            paramLabel = "M",
            description = "The least RMS displacement that tracking can see. Default: ${DEFAULT-VALUE}.")
    private double accuracy = 0.01;

    @Option(
            names = "--max-period",
            paramLabel = "DAYS",
            description = "Slower terms are listed as resonances and left out of all sums. Default: ${DEFAULT-VALUE}.")
    private double maxPeriod = 3650;

    @Mixin
    private ZonalOptions zonals = new ZonalOptions();

    @Mixin
    private OrbitInputOptions input = new OrbitInputOptions();

    @Mixin
    private ForceOptions forces = new ForceOptions();

    @Mixin
    private ReferenceOptions data = new ReferenceOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        Terminal terminal = new Terminal(spec, options.quiet);
        if (zonals.degrees.isEmpty()) {
            predict(terminal);
        } else {
            estimate(terminal);
        }
    }

    private void predict(Terminal terminal) {
        InputException.require(
                zonals.table == null && zonals.use.isEmpty() && zonals.areaToMass.isEmpty(),
                "--rates, --use and --area-to-mass need --zonals, such as --zonals 2,4");
        InputException.require(
                Collections.frequency(List.of(!files.isEmpty(), !elements.isEmpty(), name != null), true) == 1,
                "give the orbit in one way: as files, with --elements or with --orbit; see 'oblate perturbations --help'");
        InputException.require(
                elements.isEmpty() || elements.size() == 3,
                "--elements takes three numbers: semi-major axis in km, eccentricity, and inclination in degrees");
        InputException.require(
                accuracy > 0 && Double.isFinite(accuracy), "--accuracy must be above 0, not " + accuracy);
        OrbitArcs arcs = files.isEmpty() ? null : readArcs(data.open(spec), terminal);
        MeanOrbit orbit;
        if (arcs != null) {
            orbit = arcs.meanOrbit();
        } else if (name != null) {
            orbit = MeanOrbit.named(name);
        } else {
            orbit = MeanOrbit.ofKilometresAndDegrees(elements.get(0), elements.get(1), elements.get(2));
        }
        PerturbingOptions.Fields chosen = fields.read(arcs == null ? null : arcs.days(), terminal);
        LinearTheory theory = new LinearTheory(orbit, chosen.reference(), fields.degree, maxPeriod);
        Run run = start(terminal, arcs);
        terminal.note("Summing the terms to degree " + fields.degree + "...");
        PerturbationSpectrum spectrum = PerturbationSpectrum.of(theory, chosen.perturbing(), threshold);
        new SpectrumResults(run, theory, spectrum, chosen, accuracy).finish();
    }

    private void estimate(Terminal terminal) {
        InputException.require(
                elements.isEmpty() && name == null && (zonals.table != null || !files.isEmpty()),
                "--zonals needs orbit files or --rates, and takes neither --elements nor --orbit");
        GravityModel model = fields.heldModel(terminal);
        List<ObservedRate> rates = new ArrayList<>();
        if (zonals.table != null) {
            rates.addAll(RateTable.read(zonals.table));
        }
        OrbitArcs arcs = null;
        List<ArcForces> modelled = List.of();
        if (!files.isEmpty()) {
            InputException.require(
                    fields.field != null, "--zonals from orbit files needs --field, for all that is not estimated");
            ReferenceData reference = data.open(spec);
            arcs = readArcs(reference, terminal);
            ForceSettings settings = forces.settings(reference);
            Map<String, Double> areaToMass = zonals.areaToMass(arcs.satellites(), terminal);
            terminal.note("Reducing " + arcs.arcs().size() + " arcs...");
            try (Workers workers = new Workers(options.threads)) {
                modelled = workers.map(
                        arcs.arcs(),
                        arc -> new ArcForces(
                                arc,
                                model.at(arc.days().middle()),
                                reference,
                                settings,
                                areaToMass.getOrDefault(arc.satellite(), 0.0)));
            }
        }
        GravityField held = fields.atEpoch(model, arcs == null ? null : arcs.days());
        ZonalFit fit = ZonalFit.of(modelled, rates, zonals::uses, zonals.degrees, held);
        Run run = start(terminal, arcs);
        run.summary.put("rates_used", fit.used().size()).put("rates_not_chosen", fit.notChosen());
        new ZonalResults(run, fit.used(), fit.solution(), held).finish(fit.arcs());
    }

    private List<Path> orbitFiles() {
        return InputFiles.expand(files).stream().distinct().toList();
    }

    private OrbitArcs readArcs(ReferenceData reference, Terminal terminal) {
        OrbitArcs arcs = OrbitArcs.read(orbitFiles(), input.options(), reference);
        ReferenceOptions.warnOf(reference, arcs.days().last(), terminal);
        arcs.warnings().forEach(terminal::warn);
        arcs.unused().forEach((reason, count) -> terminal.note(count + " epochs are not used: " + reason));
        return arcs;
    }

    private Run start(Terminal terminal, @Nullable OrbitArcs arcs) {
        List<Path> inputs = new ArrayList<>(orbitFiles());
        Stream.of(fields.field, fields.minus, zonals.table)
                .filter(Objects::nonNull)
                .forEach(inputs::add);
        if (arcs != null) {
            ReferenceData reference = data.open(spec);
            inputs.addAll(forces.settings(reference).files(reference));
        }
        Run run = Run.start(spec, options, terminal, inputs);
        if (arcs != null) {
            ObjectNode unused = run.summary.put("arcs", arcs.arcs().size()).putObject("epochs_not_used");
            arcs.unused().forEach(unused::put);
        }
        return run;
    }
}
