package org.oblate.testkit.data;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Captures what a program prints. */
public final class Printed {
    private Printed() {}

    /** Runs a main method with the arguments as text, and returns the words of each line of its standard output. */
    public static List<List<String>> by(Consumer<String[]> main, Object... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            main.accept(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        } finally {
            System.setOut(original);
        }
        return printed.toString(StandardCharsets.UTF_8)
                .lines()
                .map(line -> List.of(line.split(" ", -1)))
                .toList();
    }
}
