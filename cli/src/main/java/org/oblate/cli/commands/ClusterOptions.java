package org.oblate.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oblate.cli.cluster.Shard;
import org.oblate.cli.cluster.SlurmScripts;
import org.oblate.core.text.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that split a run over many machines. */
final class ClusterOptions {
    /** Slurm's default MaxArraySize allows no more. */
    private static final int USUAL_ARRAY_SIZE = 1000;

    private static final List<String> SLURM_ONLY =
            List.of("partition", "account", "time", "memory", "array-limit", "tasks", "dry-run");
    /** None of them changes the result. */
    static final List<String> NAMES = Stream.concat(
                    Stream.of("slurm", "shard", "plan", "gather", "allow-incomplete"), SLURM_ONLY.stream())
            .toList();

    @Option(
            names = "--slurm",
            description =
                    "Submit the periods as a Slurm job array, and a job that gathers them. Run again, it submits only what is not finished.")
    boolean slurm;

    @Option(
            names = "--partition",
            paramLabel = "NAME",
            description = "For Slurm. Default: the site's, as for the next three.")
    @Nullable
    String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "For Slurm.")
    @Nullable
    String account;

    @Option(names = "--time", paramLabel = "LIMIT", description = "For each job: minutes, H:MM:SS or D-H.")
    @Nullable
    String time;

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "For each job, such as 2G.")
    @Nullable
    String memory;

    @Option(names = "--array-limit", paramLabel = "N", description = "The most tasks to run at once.")
    @Nullable
    Integer arrayLimit;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "The most tasks in the array; they share the periods. Default: ${DEFAULT-VALUE}.")
    int tasks = USUAL_ARRAY_SIZE;

    @Option(
            names = "--dry-run",
            description = "With --slurm: print the scripts, and neither write nor submit anything.")
    boolean dryRun;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "For any other scheduler: compute share I of N of the periods, counting from 1.")
    @Nullable
    String shard;

    @Option(
            names = "--plan",
            description = "Only check the input and list the periods. The first shard does so otherwise.")
    boolean plan;

    @Option(names = "--gather", description = "Solve what the shards have computed, and write the report.")
    boolean gather;

    @Option(names = "--allow-incomplete", description = "Gather even if periods are missing, with a warning.")
    boolean allowIncomplete;

    /** Checks the options, and says whether the run is split. */
    boolean splits(CommandSpec spec) {
        long steps = Stream.of(slurm, shard != null, plan, gather)
                .filter(chosen -> chosen)
                .count();
        InputException.require(steps <= 1, "choose one of --slurm, --plan, --shard and --gather");
        for (String name : SLURM_ONLY) {
            InputException.require(
                    slurm || !spec.commandLine().getParseResult().hasMatchedOption(name),
                    "--" + name + " needs --slurm");
        }
        InputException.require(!allowIncomplete || slurm || gather, "--allow-incomplete needs --gather or --slurm");
        InputException.require(
                tasks >= 1 && (arrayLimit == null || arrayLimit >= 1), "--tasks and --array-limit must be at least 1");
        require("--partition", partition, "[\\w.,+-]+", "a name");
        require("--account", account, "[\\w.@+-]+", "a name");
        require("--time", time, "(\\d+-)?\\d+(:\\d+){0,2}", "minutes, H:MM:SS or D-H");
        require("--memory", memory, "(?i)[1-9]\\d{0,8}([KMGT]B?)?", "a size such as 2G or 1500M");
        shard();
        return steps == 1;
    }

    private static void require(String option, @Nullable String value, String pattern, String expected) {
        InputException.require(
                value == null || value.matches(pattern), option + " needs " + expected + ", not '" + value + "'");
    }

    Optional<Shard> shard() {
        return Optional.ofNullable(shard).map(Shard::parse);
    }

    /** The scripts for a command line that lacks only its threads. */
    SlurmScripts scripts(List<String> command, int threads) {
        List<String> directives = new ArrayList<>(List.of("--cpus-per-task=" + threads));
        Optional.ofNullable(partition).ifPresent(name -> directives.add("--partition=" + name));
        Optional.ofNullable(account).ifPresent(name -> directives.add("--account=" + name));
        Optional.ofNullable(time).ifPresent(limit -> directives.add("--time=" + limit));
        String size = memory == null ? "" : memory.toUpperCase(Locale.ROOT).replace("B", "");
        return new SlurmScripts(command, directives, size.matches("\\d+") ? size + "M" : size);
    }
}
