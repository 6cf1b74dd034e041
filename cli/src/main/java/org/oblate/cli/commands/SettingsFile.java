package org.oblate.cli.commands;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Options as TOML. Keys are option names without their dashes, and {@code inputs} holds the file arguments. */
final class SettingsFile {
    private static final int FORMAT = 1;
    private static final String FORMAT_KEY = "settings-format";
    private static final String COMMAND_KEY = "command";
    private static final String INPUTS_KEY = "inputs";

    /** These change how a run goes, not what it finds, and are not written back. */
    private static final Set<String> INCIDENTAL =
            Set.of("help", "version", "debug", "config", "out", "overwrite", "quiet", "threads");

    private SettingsFile() {}

    /** Adds to the arguments whatever their {@code --config} file sets and they do not. */
    static String[] expand(String[] args, Supplier<CommandLine> parser) {
        if (Arrays.stream(args).noneMatch(arg -> arg.equals("--config") || arg.startsWith("--config="))) {
            return args;
        }
        List<CommandLine> chain = parser.get().parseArgs(args).asCommandLineList();
        CommandLine.ParseResult given = chain.get(chain.size() - 1).getParseResult();
        Path file = given.matchedOptionValue("--config", Path.of(""));
        int end = Arrays.asList(args).contains("--") ? Arrays.asList(args).indexOf("--") : args.length;
        List<String> expanded = new ArrayList<>(Arrays.asList(args).subList(0, end));
        List<String> inputs = new ArrayList<>(Arrays.asList(args).subList(Math.min(end + 1, args.length), args.length));
        read(file).forEachEntry((key, value) -> {
            CommandSpec spec = given.commandSpec();
            OptionSpec option = spec.findOption("--" + key.replace('_', '-'));
            if (key.equals(FORMAT_KEY) || key.equals(COMMAND_KEY)) {
                String expected = key.equals(FORMAT_KEY) ? String.valueOf(FORMAT) : nameOf(spec);
                if (!value.asText().equals(expected)) {
                    throw new InputException(
                            file, "has " + key + " = " + value + ", and " + expected + " is needed here");
                }
            } else if (key.equals(INPUTS_KEY) && !spec.positionalParameters().isEmpty()) {
                if (given.matchedPositionals().isEmpty()) {
                    inputs.addAll(
                            texts(file, key, value, spec.positionalParameters().get(0)));
                }
            } else if (option == null || key.equals("config")) {
                throw new InputException(file, "'" + key + "' is not a setting of 'oblate " + nameOf(spec) + "'");
            } else if (!given.hasMatchedOption(option.longestName())) {
                texts(file, key, value, option).forEach(text -> expanded.add(option.longestName() + "=" + text));
            }
        });
        expanded.add("--");
        expanded.addAll(inputs);
        String[] all = expanded.toArray(String[]::new);
        try {
            parser.get().parseArgs(all);
        } catch (CommandLine.ParameterException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        return all;
    }

    /** Some options take a word in place of a path. */
    private static boolean isKeyword(String key, String value) {
        return (key.equals("data") && value.equals(ReferenceOptions.BUILT_IN))
                || (key.equals("minus") && GridCommand.isKeyword(value));
    }

    private static String nameOf(CommandSpec spec) {
        return spec.qualifiedName().substring("oblate ".length());
    }

    private static JsonNode read(Path file) {
        try {
            return new TomlMapper().readTree(TextInput.readAll(file));
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file + ":" + e.getLocation().getLineNr() + ": is not valid TOML: " + e.getOriginalMessage(), e);
        }
    }

    /** Paths count from the settings file, so that it works from any folder. */
    private static List<String> texts(Path file, String key, JsonNode value, ArgSpec spec) {
        List<String> texts = new ArrayList<>();
        for (JsonNode item : value.isArray() ? value : List.of(value)) {
            if (item.isContainerNode()) {
                throw new InputException(file, "'" + key + "' must be a value or a list of values");
            }
            boolean isPath = spec.auxiliaryTypes()[0] == Path.class && !isKeyword(key, item.asText());
            texts.add(isPath ? file.resolveSibling(item.asText()).toString() : item.asText());
        }
        return texts;
    }

    /** All settings in force, defaults included, with absolute paths. */
    static ObjectNode inForce(CommandSpec spec) {
        ObjectNode settings =
                JsonNodeFactory.instance.objectNode().put(FORMAT_KEY, FORMAT).put(COMMAND_KEY, nameOf(spec));
        spec.positionalParameters().forEach(inputs -> put(settings, INPUTS_KEY, inputs.getValue()));
        for (OptionSpec option : spec.options()) {
            String key = option.longestName().substring(2);
            if (!INCIDENTAL.contains(key) && !isAboutClusters(spec, key)) {
                put(settings, key, option.getValue());
            }
        }
        return settings;
    }

    private static boolean isAboutClusters(CommandSpec spec, String key) {
        return ClusterOptions.NAMES.contains(key)
                && (key.equals("allow-incomplete") || spec.findOption("--shard") != null);
    }

    /** The arguments that give these settings. */
    static List<String> arguments(ObjectNode settings) {
        List<String> arguments = new ArrayList<>();
        settings.forEachEntry((key, value) -> {
            if (!Set.of(FORMAT_KEY, COMMAND_KEY, INPUTS_KEY).contains(key)) {
                (value.isArray() ? value : List.of(value))
                        .forEach(item -> arguments.add("--" + key + "=" + item.asText()));
            }
        });
        arguments.add("--");
        settings.path(INPUTS_KEY).forEach(input -> arguments.add(input.asText()));
        return arguments;
    }

    private static void put(ObjectNode settings, String key, @Nullable Object value) {
        if (value instanceof Collection<?> items) {
            if (!items.isEmpty()) {
                settings.putArray(key)
                        .addAll(items.stream().map(item -> node(key, item)).toList());
            }
        } else if (value != null) {
            settings.set(key, node(key, value));
        }
    }

    private static JsonNode node(String key, Object value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value instanceof Path path && !isKeyword(key, path.toString())) {
            return nodes.textNode(path.toAbsolutePath().normalize().toString());
        }
        if (value instanceof Boolean flag) {
            return nodes.booleanNode(flag);
        }
        if (value instanceof Number number) {
            return value instanceof Double
                    ? nodes.numberNode(number.doubleValue())
                    : nodes.numberNode(number.longValue());
        }
        return nodes.textNode(value instanceof Enum<?> choice ? Choices.keyword(choice) : value.toString());
    }

    static void write(Path file, ObjectNode settings) {
        AtomicFile.writeText(file, out -> out.write(new TomlMapper().writeValueAsString(settings)));
    }
}
