package org.oblate.core.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stops a compressed file that unpacks to far more than any real one does. */
final class UnpackedLimit extends FilterInputStream {
    private static final long ALWAYS_ALLOWED = 256L << 20;

    /** Text of numbers packs 3 to 20 times. */
    private static final long RATIO = 200;

    private final Path file;
    private final long limit;
    private long count;

    UnpackedLimit(Path file, InputStream content) throws IOException {
        super(content);
        this.file = file;
        this.limit = ALWAYS_ALLOWED + RATIO * Files.size(file);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read;
        try {
            read = in.read(buffer, offset, length);
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("the compressed data are not valid", e);
        }
        count += Math.max(0, read);
        if (count > limit) {
            throw new InputException(
                    file,
                    "unpacks to over " + (limit >> 20)
                            + " MB, which is the limit for its size; if it is real, unpack it first");
        }
        return read;
    }
}
