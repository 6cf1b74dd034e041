package org.oblate.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final String TEXT = "# Gürr\n\n1.5\t-.48D-03 \n2 3";

    @TempDir
    Path folder;

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(out)) {
            zip.write(bytes);
        }
        return out.toByteArray();
    }

    static Stream<byte[]> savedForms() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("a.txt"));
            zip.write(TEXT.getBytes(StandardCharsets.UTF_8));
        }
        return Stream.of(
                TEXT.getBytes(StandardCharsets.ISO_8859_1),
                ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                TEXT.replace("\n", "\r").getBytes(StandardCharsets.UTF_16),
                TEXT.getBytes(StandardCharsets.UTF_16LE),
                gzip(TEXT.getBytes(StandardCharsets.UTF_8)),
                zipped.toByteArray());
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void readsTheSameHoweverSaved(byte[] bytes) throws IOException {
        try (TextInput in = TextInput.open(Files.write(folder.resolve("any"), bytes))) {
            assertThat(in.next().text()).startsWith("# G");
            assertThat(in.next().real(1, "x")).isEqualTo(-0.48e-3);
            Line last = in.next();
            assertThatThrownBy(() -> last.real(2, "z")).hasMessageContaining("any:4: the line ends before z");
            assertThat(in.next()).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1.5d", "1e999", "1,5", "0x1p3", "1e", "."})
    void refusesWhatIsNotAFiniteNumber(String field) {
        assertThatThrownBy(() -> new Line(Path.of("f"), 7, field, true).real(0, "x"))
                .hasMessageStartingWith("f:7: x is '" + field + "'");
    }

    @Test
    void namesEmptyAndCutFiles() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty"));
        assertThatThrownBy(() -> TextInput.readAll(empty)).hasMessage(empty + ": the file is empty");
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(gzip(TEXT.getBytes(StandardCharsets.UTF_8)), 20));
        assertThatThrownBy(() -> TextInput.readAll(cut)).hasMessageContaining("cut: the file is cut off");
    }

    @Test
    void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result");
    }
}
