package org.oblate.cli.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The batch scripts of a split run. No path stands in a directive, where Slurm has quoting rules of its own: the jobs
 * start in the folder of the scripts, and log there.
 *
 * @param command the launcher with all arguments that tasks and gathering share
 * @param directives options of sbatch that both jobs take
 * @param memory as for sbatch; empty for the site's default
 */
public record SlurmScripts(List<String> command, List<String> directives, String memory) {
    public static final String TASK = "task.sh";
    public static final String TASK_LOG = "task-%a.log";
    public static final String GATHER = "gather.sh";
    public static final String GATHER_LOG = "gather.log";

    /**
     * The script of the job array.
     *
     * @param pending the shards to run, in order
     * @param limit how many may run at once; zero for any number
     */
    public String task(List<Integer> pending, int shards, int limit) {
        return script(
                List.of(
                        "--job-name=oblate",
                        "--array=" + ranges(pending) + (limit > 0 ? "%" + limit : ""),
                        "--output=" + TASK_LOG),
                "--shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"");
    }

    public String gather(boolean allowIncomplete) {
        return script(
                List.of("--job-name=oblate-gather", "--output=" + GATHER_LOG),
                "--gather" + (allowIncomplete ? " --allow-incomplete" : ""));
    }

    private String script(List<String> own, String step) {
        StringBuilder text = new StringBuilder("#!/bin/sh\n");
        Stream.of(
                        own,
                        List.of("--open-mode=append"),
                        directives,
                        memory.isEmpty() ? List.<String>of() : List.of("--mem=" + memory))
                .flatMap(List::stream)
                .forEach(directive -> text.append("#SBATCH ").append(directive).append('\n'));
        if (!memory.isEmpty()) {
            // Without control groups, Java would size its heap by the whole node.
            text.append("export OBLATE_JAVA_OPTS=\"-XX:MaxRAM=").append(memory).append(" ${OBLATE_JAVA_OPTS:-}\"\n");
        }
        text.append("exec ")
                .append(quoted(command.get(0)))
                .append(' ')
                .append(quoted(command.get(1)))
                .append(' ')
                .append(step);
        command.stream().skip(2).forEach(argument -> text.append(" \\\n  ").append(quoted(argument)));
        return text.append('\n').toString();
    }

    /** As one word of a POSIX shell, whatever it holds. */
    public static String quoted(String word) {
        return word.matches("[\\w./=:,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Such as 1-4,7. */
    static String ranges(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < numbers.size(); i++) {
            if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
                ranges.add(numbers.get(first) + (first == i ? "" : "-" + numbers.get(i)));
                first = i + 1;
            }
        }
        return String.join(",", ranges);
    }
}
