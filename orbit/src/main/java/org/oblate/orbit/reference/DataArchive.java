package org.oblate.orbit.reference;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.oblate.core.text.Folders;
import org.oblate.core.text.InputException;

/** Downloads and installs an orekit-data archive. */
public final class DataArchive {
    /** The archive that the Orekit project publishes. */
    public static final URI PUBLIC_ARCHIVE =
            URI.create("https://gitlab.orekit.org/orekit/orekit-data/-/archive/main/orekit-data-main.zip");

    private static final long MAX_UNPACKED_BYTES = 2L << 30;
    private static final int TIMEOUT_MILLISECONDS = 60_000;

    /** Marks a folder as installed here, and so as safe to replace. */
    private static final String MARKER = ".fetched-by-oblate";

    private DataArchive() {}

    /**
     * Installs the zip archive as {@code folder}, which appears whole or not at all. The folder must be absent, empty,
     * or from an earlier call.
     */
    public static void install(URI archive, Path folder) throws IOException {
        Path target = folder.toAbsolutePath().normalize();
        if (Files.exists(target)
                && !Files.exists(target.resolve(MARKER))
                && !entriesOf(target).isEmpty()) {
            throw new InputException(folder, "holds files that were not fetched by Oblate; choose a new folder");
        }
        Path work =
                Files.createDirectories(target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID()));
        try {
            Path zip = work.resolve("archive.zip");
            download(archive, zip);
            Path content = unpack(archive, zip, work.resolve("content"));
            ReferenceData check = ReferenceData.inFolder(content);
            try {
                check.earthOrientationSpan();
            } catch (InputException e) {
                throw new InputException(
                        archive + ": is no orekit-data archive: it lacks leap seconds or Earth orientation", e);
            }
            Files.writeString(content.resolve(MARKER), archive + "\n");
            if (Files.exists(target)) {
                Files.move(target, work.resolve("replaced"));
            }
            Files.move(content, target);
        } finally {
            Folders.delete(work);
        }
    }

    private static void download(URI archive, Path zip) throws IOException {
        InputException.require(archive.isAbsolute(), archive + ": is not a URL");
        try {
            URLConnection connection = archive.toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
            connection.setReadTimeout(TIMEOUT_MILLISECONDS);
            if (connection instanceof HttpURLConnection http && http.getResponseCode() != 200) {
                throw new IOException("the server answered " + http.getResponseCode());
            }
            try (InputStream in = connection.getInputStream()) {
                long bytes = Files.copy(in, zip);
                if (bytes < connection.getContentLengthLong()) {
                    throw new EOFException("it broke off after " + bytes + " bytes");
                }
            }
        } catch (IOException e) {
            throw new IOException("cannot download " + archive + " (" + e + ")", e);
        }
    }

    /** Returns the folder that holds the data: the archive's only top folder, if it has one. */
    private static Path unpack(URI archive, Path file, Path content) throws IOException {
        Files.createDirectories(content);
        long room = MAX_UNPACKED_BYTES;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path place = content.resolve(entry.getName()).normalize();
                InputException.require(
                        place.startsWith(content),
                        archive + ": its entry " + entry.getName() + " lies outside its folder");
                if (!entry.isDirectory()) {
                    Files.createDirectories(place.getParent());
                    room -= copyAtMost(zip.getInputStream(entry), place, room);
                    InputException.require(room >= 0, archive + ": unpacks to more than 2 GiB");
                }
            }
        } catch (ZipException e) {
            throw new InputException(archive + ": is not a whole zip archive (" + e.getMessage() + ")", e);
        }
        List<Path> top = entriesOf(content);
        return top.size() == 1 && Files.isDirectory(top.get(0)) ? top.get(0) : content;
    }

    private static long copyAtMost(InputStream in, Path file, long limit) throws IOException {
        long copied = 0;
        try (in;
                OutputStream out = Files.newOutputStream(file)) {
            for (byte[] chunk = in.readNBytes(1 << 16);
                    chunk.length > 0 && copied <= limit;
                    chunk = in.readNBytes(1 << 16)) {
                out.write(chunk);
                copied += chunk.length;
            }
        }
        return copied;
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
