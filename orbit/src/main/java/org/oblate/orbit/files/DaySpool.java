package org.oblate.orbit.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiConsumer;
import org.oblate.core.text.Folders;

/** Records sorted into one scratch file a day, so that each input is parsed once and memory does not grow with them. */
final class DaySpool implements AutoCloseable {
    private final int width;

    private final Path folder;
    private final Thread cleanUp;

    /** For each day, the indices of the inputs that have epochs on it. */
    private final NavigableMap<LocalDate, SortedSet<Integer>> inputsByDay = new ConcurrentSkipListMap<>();

    /** Each record has a time and {@code width} values. */
    DaySpool(int width) {
        this.width = width;
        try {
            folder = Files.createTempDirectory("oblate-orbit-");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot create a scratch folder (" + e + ")", e);
        }
        cleanUp = new Thread(() -> Folders.delete(folder));
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Takes the epochs of one input. Different inputs may be written at once. */
    final class Input implements AutoCloseable {
        private final int index;
        private final ByteBuffer buffer = ByteBuffer.allocate(2048 * (1 + width) * Double.BYTES);
        private LocalDate day = LocalDate.MIN;

        Input(int index) {
            this.index = index;
        }

        void add(TimeTag time, double... values) {
            if (!time.day().equals(day) || !buffer.hasRemaining()) {
                flush();
                day = time.day();
            }
            buffer.putDouble(time.second());
            for (double value : values) {
                buffer.putDouble(value);
            }
        }

        private void flush() {
            if (buffer.position() == 0) {
                return;
            }
            try (OutputStream out =
                    Files.newOutputStream(file(day, index), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                out.write(buffer.array(), 0, buffer.position());
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write to the scratch folder " + folder + " (" + e + ")", e);
            }
            inputsByDay
                    .computeIfAbsent(day, unused -> new ConcurrentSkipListSet<>())
                    .add(index);
            buffer.clear();
        }

        @Override
        public void close() {
            flush();
        }
    }

    private Path file(LocalDate day, int input) {
        return folder.resolve(day + "." + input);
    }

    NavigableSet<LocalDate> days() {
        return inputsByDay.navigableKeySet();
    }

    SortedSet<Integer> inputsOn(LocalDate day) {
        return inputsByDay.getOrDefault(day, Collections.emptySortedSet());
    }

    void read(LocalDate day, int input, BiConsumer<TimeTag, double[]> consumer) {
        try {
            DoubleBuffer in =
                    ByteBuffer.wrap(Files.readAllBytes(file(day, input))).asDoubleBuffer();
            while (in.hasRemaining()) {
                TimeTag time = new TimeTag(day, in.get());
                double[] values = new double[width];
                in.get(values);
                consumer.accept(time, values);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the scratch folder " + folder + " (" + e + ")", e);
        }
    }

    @Override
    public void close() {
        Folders.delete(folder);
        Runtime.getRuntime().removeShutdownHook(cleanUp);
    }
}
