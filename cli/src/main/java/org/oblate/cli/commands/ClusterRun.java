package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oblate.cli.cluster.Completeness;
import org.oblate.cli.cluster.Plan;
import org.oblate.cli.cluster.Sbatch;
import org.oblate.cli.cluster.Shard;
import org.oblate.cli.cluster.SlurmScripts;
import org.oblate.cli.cluster.TaskFolder;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.Digests;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import picocli.CommandLine.Model.CommandSpec;

/** Takes one step of a split run: plans it, submits it, computes a shard, or gathers the shards. */
final class ClusterRun {
    private final CommandSpec spec;
    private final RunOptions options;
    private final ClusterOptions cluster;
    private final Terminal terminal;
    private final SplitJob job;
    private final Path folder;
    private final TaskFolder tasks;
    private final List<Path> inputs;
    private final String settings;

    ClusterRun(CommandSpec spec, RunOptions options, ClusterOptions cluster, Terminal terminal, SplitJob job) {
        this.spec = spec;
        this.options = options;
        this.cluster = cluster;
        this.terminal = terminal;
        this.job = job;
        folder = options.folder(spec);
        tasks = new TaskFolder(folder);
        inputs = job.files();
        settings = Digests.of(OblateCommand.Version.number() + SettingsFile.inForce(spec));
    }

    void run() {
        try (Workers workers = new Workers(options.threads)) {
            if (cluster.dryRun) {
                show(stored(plan -> inputs)
                        .orElseGet(() -> survey(Run.start(spec, options, terminal, inputs), workers)));
            } else if (cluster.slurm) {
                Sbatch sbatch = new Sbatch(OblateCommand.environmentOf(spec));
                submit(sbatch, planned(plan -> inputs, workers));
            } else if (cluster.plan) {
                list(planned(plan -> inputs, workers));
            } else if (cluster.gather) {
                gather();
            } else {
                Shard shard = cluster.shard().orElseThrow();
                compute(shard, planned(plan -> filesOf(plan, shard.of(plan.periods())), workers), workers);
            }
        }
    }

    /** The folder's plan, if it is for these settings and the files that matter have not changed. */
    private Optional<Plan> stored(Function<Plan, List<Path>> mattering) {
        return tasks.plan().filter(plan -> plan.isFor(settings, inputs) && plan.isCurrent(mattering.apply(plan)));
    }

    private Plan planned(Function<Plan, List<Path>> mattering, Workers workers) {
        return stored(mattering)
                .orElseGet(() -> tasks.exclusively(() -> stored(mattering).orElseGet(() -> {
                    Run run = Run.start(spec, options, terminal, inputs);
                    Plan plan = survey(run, workers);
                    run.begin();
                    tasks.save(plan);
                    return plan;
                })));
    }

    private Plan survey(Run run, Workers workers) {
        terminal.note("Checking " + inputs.size() + " files...");
        return Plan.of(run.identity, settings, run.checksums, job.survey(workers));
    }

    private List<Path> filesOf(Plan plan, List<DaySpan> periods) {
        return periods.stream()
                .flatMap(period -> job.inputs().stream().flatMap(group -> plan.needed(period, group).stream()))
                .distinct()
                .toList();
    }

    private void list(Plan plan) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("period", "start", "end", "state")));
        for (DaySpan period : plan.periods()) {
            rows.add(List.of(
                    String.valueOf(rows.size()),
                    period.first().toString(),
                    period.last().toString(),
                    tasks.isFinished(plan, period) ? "finished" : "to do"));
        }
        terminal.print(rows);
    }

    private void compute(Shard shard, Plan plan, Workers workers) {
        List<DaySpan> own = shard.of(plan.periods());
        for (DaySpan period : own) {
            if (tasks.isFinished(plan, period)) {
                terminal.note("Keeping " + period + " from an earlier run.");
                continue;
            }
            terminal.note("Computing " + period + " from "
                    + filesOf(plan, List.of(period)).size() + " of " + inputs.size() + " files.");
            List<String> written = new ArrayList<>();
            JsonNode outcome = job.compute(
                    period,
                    group -> plan.needed(period, group),
                    name -> {
                        written.add(name);
                        return folder.resolve(name);
                    },
                    workers);
            tasks.finish(plan, period, written, outcome);
        }
        terminal.note("Shard " + shard + " has finished " + own.size() + " of the "
                + plan.periods().size()
                + " periods. Once all have, run the same command with --gather in place of --shard.");
    }

    private void gather() {
        InputException.require(tasks.plan().isPresent(), folder + " holds no shards to gather");
        Plan plan = stored(each -> inputs)
                .orElseThrow(
                        () -> new InputException(folder, "holds the shards of a run with other input or settings"));
        Map<Boolean, List<DaySpan>> byState =
                plan.periods().stream().collect(Collectors.partitioningBy(period -> tasks.isFinished(plan, period)));
        List<DaySpan> finished = byState.getOrDefault(true, List.of());
        List<DaySpan> missing = byState.getOrDefault(false, List.of());
        Run run = Run.gathering(spec, options, terminal, inputs, plan::checksum);
        if (!missing.isEmpty()) {
            String text = Completeness.describe(missing, plan.periods().size());
            InputException.require(
                    cluster.allowIncomplete && !finished.isEmpty(),
                    text
                            + ". Run the --slurm command or the shards again, which redoes only these; or gather with --allow-incomplete");
            terminal.warn(text);
            ArrayNode left = run.summary.putArray("missing_periods");
            missing.forEach(period -> Plan.put(left.addObject(), period));
        }
        Set<String> results = finished.stream()
                .flatMap(period -> tasks.files(period).stream())
                .collect(Collectors.toSet());
        run.adopt(results);
        // While periods are missing, tasks may still be writing over an older run's files.
        run.remove(name -> missing.isEmpty() && TaskFolder.couldWrite(name) && !results.contains(name));
        job.gather(run, plan.totals(), finished.stream().map(tasks::outcome));
    }

    private int shardCount(Plan plan) {
        return Math.min(cluster.tasks, plan.periods().size());
    }

    private List<Integer> pending(Plan plan) {
        return IntStream.rangeClosed(1, shardCount(plan))
                .filter(index -> !new Shard(index, shardCount(plan))
                        .of(plan.periods()).stream().allMatch(period -> tasks.isFinished(plan, period)))
                .boxed()
                .toList();
    }

    /** A task gets one core unless the user says otherwise, since this machine's cores say nothing of a node's. */
    private SlurmScripts scripts() {
        int threads = spec.commandLine().getParseResult().hasMatchedOption("threads") ? options.threads : 1;
        List<String> command = new ArrayList<>(List.of(
                OblateCommand.environmentOf(spec).getOrDefault("OBLATE_LAUNCHER", "oblate"),
                spec.name(),
                "--threads=" + threads,
                "--out=" + folder.toAbsolutePath().normalize()));
        command.addAll(SettingsFile.arguments(SettingsFile.inForce(spec)));
        return cluster.scripts(command, threads);
    }

    private String taskScript(Plan plan, List<Integer> pending) {
        return scripts().task(pending, shardCount(plan), Objects.requireNonNullElse(cluster.arrayLimit, 0));
    }

    private void show(Plan plan) {
        List<Integer> pending = pending(plan);
        if (!pending.isEmpty()) {
            terminal.print(taskScript(plan, pending));
        }
        terminal.print(scripts().gather(cluster.allowIncomplete));
        terminal.note("Nothing was submitted. These would be "
                + (pending.isEmpty() ? "" : SlurmScripts.TASK + ", with " + pending.size() + " task(s), and after it ")
                + SlurmScripts.GATHER + " in " + tasks.path() + ".");
    }

    private void submit(Sbatch sbatch, Plan plan) {
        List<Integer> pending = pending(plan);
        List<String> after = new ArrayList<>();
        if (!pending.isEmpty()) {
            String array = sbatch.submit(
                    tasks.path(), SlurmScripts.TASK, taskScript(plan, pending), SlurmScripts.TASK_LOG, List.of());
            terminal.print("Job " + array + " computes " + pending.size() + " of " + shardCount(plan) + " tasks.");
            // Also after a failure, so that the job says what is missing instead of waiting for ever.
            after.add("--dependency=afterany:" + array);
        }
        String last = sbatch.submit(
                tasks.path(),
                SlurmScripts.GATHER,
                scripts().gather(cluster.allowIncomplete),
                SlurmScripts.GATHER_LOG,
                after);
        terminal.print("Job " + last + " gathers the results in " + folder + "; the logs are in " + tasks.path() + ".");
    }
}
