package org.oblate.core.text;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Writes a file so that it appears whole or not at all. */
public final class AtomicFile {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Produces a file's text. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes a hidden file beside the target, forces it to disk, and renames it. Creates missing folders. */
    public static void write(Path file, Content content) {
        Path target = file.toAbsolutePath();
        Path partial = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(target.getParent());
            try {
                try (FileChannel channel =
                        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                    content.writeTo(out);
                    out.flush();
                    channel.force(false);
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + " (" + e + ")", e);
        }
    }

    /** Removes what a killed process left of its attempt to write the file. */
    public static void removePartial(Path file) {
        Path target = file.toAbsolutePath();
        File[] left = target.resolveSibling(".")
                .toFile()
                .listFiles(
                        (folder, name) -> name.startsWith("." + target.getFileName() + ".") && name.endsWith(".part"));
        for (File partial : left == null ? new File[0] : left) {
            Folders.delete(partial.toPath());
        }
    }

    /** Writes UTF-8 text, compressed if the name ends in {@code .gz}. */
    public static void writeText(Path file, Text text) {
        write(file, out -> {
            OutputStream bytes = file.toString().endsWith(".gz") ? new GZIPOutputStream(out, 1 << 16) : out;
            Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            text.writeTo(writer);
            writer.flush();
            if (bytes instanceof GZIPOutputStream gzip) {
                gzip.finish();
            }
        });
    }
}
