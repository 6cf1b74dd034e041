package org.oblate.cli.commands;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.core.fieldseries.CoefficientFiles;
import org.oblate.core.fieldseries.DatedField;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.text.InputFiles;
import org.oblate.core.time.Interval;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;
import org.oblate.estimation.sinex.SinexReader;
import org.oblate.estimation.storage.NeqFile;
import org.oblate.geocenter.ranges.CrdReader;
import org.oblate.loading.earth.Load;
import org.oblate.loading.earth.LoadFile;
import org.oblate.loading.grids.GridFile;
import org.oblate.orbit.files.Instrument;
import org.oblate.orbit.files.OrbitFileSummary;
import org.oblate.orbit.files.OrbitFiles;
import org.oblate.orbit.files.OrbitHeader;
import org.oblate.orbit.files.TimeTag;
import org.oblate.orbit.reference.OrbitFrame;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description =
                "Says what a file holds: an orbit, instrument data, a gravity field, normal equations, laser ranges, a station solution, netCDF grids or a load.")
final class InspectCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files or folders, plain or compressed.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private OrbitInputOptions input = new OrbitInputOptions();

    @Override
    public void run() {
        Terminal terminal = new Terminal(spec, true);
        for (Path file : InputFiles.expand(files)) {
            Map<String, Object> facts = new LinkedHashMap<>();
            facts.put("file", file);
            if (NeqFile.recognises(file)) {
                describe(NeqFile.read(file), facts);
            } else if (GridFile.isNetcdf(file)) {
                describeGrids(file, facts);
            } else if (LoadFile.recognises(file)) {
                Load load = LoadFile.read(file, 1000, Load.Medium.WATER);
                facts.putAll(new TreeMap<>(Map.of(
                        "kind",
                        "load coefficients",
                        "time",
                        load.time(),
                        "degree",
                        load.heights().maxDegree(),
                        "mean height",
                        load.meanHeight() + " m")));
            } else if (CrdReader.recognises(file)) {
                LaserFacts.ofRanges(file, facts);
            } else if (SinexReader.recognises(file) && !LaserFacts.holdsNormalEquations(file)) {
                LaserFacts.ofSinex(file, facts);
            } else if (SinexReader.recognises(file)) {
                describe(SinexReader.read(file, Conventions.STANDARD.withTideSystem(TideSystem.UNKNOWN)), facts);
            } else if (Instrument.of(file).isPresent()) {
                describe(Instrument.of(file).orElseThrow(), file, facts);
            } else if (CoefficientFiles.isGraceProduct(file)) {
                describe(CoefficientFiles.read(file, "glo", Integer.MAX_VALUE), facts);
            } else if (IcgemReader.recognises(file)) {
                describe(IcgemReader.read(file), facts);
            } else {
                describeOrbit(file, facts);
            }
            terminal.print(facts.entrySet().stream()
                    .map(fact -> List.of(fact.getKey(), fact.getValue().toString()))
                    .toList());
            terminal.print("");
        }
    }

    private static void describeGrids(Path file, Map<String, Object> facts) {
        facts.put("kind", "netCDF grids");
        try (GridFile grids = GridFile.open(file)) {
            for (String name : grids.variables()) {
                List<Interval> times = grids.times(name);
                facts.put(
                        name,
                        "[" + grids.unit(name) + "] " + times.size() + " time(s)"
                                + (times.isEmpty() ? "" : " from " + times.get(0) + ": " + grids.read(name, 0)));
            }
        }
    }

    private static void describe(Conventions conventions, Map<String, Object> facts) {
        facts.put("GM", conventions.gm() + " m^3/s^2");
        facts.put("radius", conventions.radius() + " m");
        facts.put("tide system", conventions.tideSystem().keyword());
    }

    private static void describe(NormalEquations equations, Map<String, Object> facts) {
        Provenance provenance = equations.provenance();
        List<Parameter> parameters = equations.parameters();
        facts.put("kind", "normal equations");
        facts.put("span", provenance.span());
        facts.put(
                "parameters",
                parameters.size()
                        + (parameters.isEmpty()
                                ? ""
                                : ", " + parameters.get(0) + " to " + parameters.get(parameters.size() - 1)));
        facts.put("observations", equations.system().observations());
        facts.put("eliminated parameters", equations.system().eliminated());
        describe(provenance.conventions(), facts);
        facts.put(
                "sources",
                provenance.sources().stream()
                        .map(source -> (source.satellite() + " " + source.technique()).strip())
                        .distinct()
                        .collect(Collectors.joining(", ")));
        facts.putAll(provenance.models());
        IntStream.range(0, provenance.notes().size())
                .forEach(i -> facts.put("note " + (i + 1), provenance.notes().get(i)));
        provenance
                .statistics()
                .forEach((name, value) -> facts.put(
                        name,
                        value == Math.rint(value)
                                ? String.valueOf(value.longValue())
                                : String.format(Locale.ROOT, "%.3g", value)));
    }

    private static void describe(Instrument instrument, Path file, Map<String, Object> facts) {
        NavigableMap<TimeTag, double[]> samples = new TreeMap<>();
        String satellite = instrument.read(file, samples::put);
        facts.put("kind", instrument.keyword() + " data");
        facts.put("satellite", satellite.isEmpty() ? "not named" : satellite);
        facts.put("samples", samples.size());
        if (!samples.isEmpty()) {
            facts.put(
                    "first sample",
                    samples.firstKey() + " GPS: "
                            + Arrays.toString(samples.firstEntry().getValue()));
            facts.put(
                    "last sample",
                    samples.lastKey() + " GPS: "
                            + Arrays.toString(samples.lastEntry().getValue()));
        }
    }

    private static void describe(List<DatedField> fields, Map<String, Object> facts) {
        GravityField first = fields.get(0).field();
        facts.put(
                "kind",
                fields.get(0).start().equals(fields.get(0).end()) ? "AOD1B, set glo" : "GRACE Level-2 coefficients");
        facts.put(
                "fields",
                fields.size() + ", " + fields.get(0).start() + " to "
                        + fields.get(fields.size() - 1).end());
        facts.put("degree", first.maxDegree());
        describe(first.conventions(), facts);
        facts.put("first C20", first.value(Coefficient.C20));
    }

    private static void describe(GravityModel model, Map<String, Object> facts) {
        facts.put("kind", "ICGEM gravity field, " + (model.variesWithTime() ? "time-variable" : "static"));
        facts.put("name", model.name());
        facts.put("degree", model.maxDegree());
        describe(model.conventions(), facts);
        if (!model.variesWithTime()) {
            GravityField field = model.at(LocalDateTime.MIN);
            facts.put("C20", field.value(Coefficient.C20));
            facts.put("J2", field.j(2));
            facts.put("sigmas", field.hasSigmas() ? "yes" : "no");
        }
    }

    private void describeOrbit(Path file, Map<String, Object> facts) {
        DoubleSummaryStatistics radius = new DoubleSummaryStatistics();
        Map<Long, Long> steps = new TreeMap<>();
        AtomicReference<TimeTag> previous = new AtomicReference<>();
        OrbitFileSummary summary = OrbitFiles.read(file, input.options(), epoch -> {
            radius.accept(epoch.position().getNorm());
            TimeTag before = previous.getAndSet(epoch.time());
            if (before != null) {
                steps.merge(Math.round(10 * epoch.time().secondsAfter(before)), 1L, Long::sum);
            }
        });
        OrbitHeader header = summary.header();
        facts.put("kind", "orbit, " + header.format());
        facts.put("satellite", header.satellite().isEmpty() ? "not named" : header.satellite());
        facts.put("frame", header.frame() == OrbitFrame.ITRF ? "Earth-fixed (ITRF)" : "celestial (GCRF)");
        facts.put("time scale", header.timeSystem());
        facts.put("first epoch", summary.first());
        facts.put("last epoch", summary.last());
        facts.put("epochs", summary.epochs() + ", " + summary.epochsWithCovariance() + " with covariance");
        steps.entrySet().stream().max(Map.Entry.comparingByValue()).ifPresent(usual -> {
            facts.put("sampling", usual.getKey() / 10.0 + " s");
            facts.put(
                    "gaps",
                    steps.entrySet().stream()
                            .filter(step -> step.getKey() > 1.5 * usual.getKey())
                            .mapToLong(Map.Entry::getValue)
                            .sum());
        });
        if (radius.getCount() > 0) {
            facts.put(
                    "radius",
                    String.format(Locale.ROOT, "%.6f to %.6f km", radius.getMin() / 1000, radius.getMax() / 1000));
        }
        summary.rejected().forEach((reason, count) -> facts.put("rejected: " + reason, count));
        if (!header.warnings().isEmpty()) {
            facts.put("warnings", String.join("; ", header.warnings()));
        }
    }
}
