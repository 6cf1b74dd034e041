package org.oblate.estimation.storage;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.text.AtomicFile;
import org.oblate.core.text.InputException;
import org.oblate.core.text.InputFiles;
import org.oblate.estimation.normals.LastingErrors;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;

/** Stores normal equations in the versioned, checksummed {@code .neq} format described in docs/formats.md. */
public final class NeqFile {
    /** The format version that {@link #write} produces. */
    public static final int VERSION = 2;

    private static final byte[] MAGIC = "OBLATE-NEQ\r\n".getBytes(StandardCharsets.US_ASCII);
    private static final int MAX_HEADER_BYTES = 1 << 28;

    private NeqFile() {}

    public static void write(Path file, NormalEquations equations) {
        NormalSystem system = equations.system();
        AtomicFile.write(file, raw -> {
            CheckedOutputStream checked = new CheckedOutputStream(raw, new CRC32C());
            DataOutputStream out = new DataOutputStream(checked);
            byte[] json = new NeqHeader(
                            equations.parameters(),
                            system.observations(),
                            system.eliminated(),
                            equations.provenance(),
                            system.lastingErrors().names())
                    .toJson();
            out.write(MAGIC);
            out.writeInt(VERSION);
            out.writeInt(json.length);
            out.write(json);
            out.writeInt((int) checked.getChecksum().getValue());
            writeDoubles(out, new double[] {system.squareSum()});
            writeDoubles(out, equations.apriori());
            writeDoubles(out, system.rightSide());
            for (int i = 0; i < system.size(); i++) {
                double[] row = new double[i + 1];
                for (int j = 0; j <= i; j++) {
                    row[j] = system.element(i, j);
                }
                writeDoubles(out, row);
            }
            for (String cause : system.lastingErrors().names()) {
                writeDoubles(out, system.lastingErrors().of(cause));
            }
            out.writeInt((int) checked.getChecksum().getValue());
        });
    }

    private static void writeDoubles(OutputStream out, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        out.write(bytes.array());
    }

    /** Whether the file starts as a {@code .neq} file does. */
    public static boolean recognises(Path file) {
        try (InputStream in = InputFiles.open(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Reads the header alone, which is quick whatever the size of the matrix. */
    public static Provenance readProvenance(Path file) {
        return readHeader(file).provenance();
    }

    /** Likewise quick. */
    public static List<Parameter> readParameters(Path file) {
        return readHeader(file).parameters();
    }

    private static NeqHeader readHeader(Path file) {
        try (CheckedInputStream in = new CheckedInputStream(InputFiles.open(file), new CRC32C())) {
            return readHeader(file, in);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    public static NormalEquations read(Path file) {
        try (CheckedInputStream in = new CheckedInputStream(InputFiles.open(file), new CRC32C())) {
            NeqHeader header = readHeader(file, in);
            int size = header.parameters().size();
            double squareSum = readDoubles(in, 1)[0];
            double[] apriori = readDoubles(in, size);
            double[] rightSide = readDoubles(in, size);
            SymmetricMatrix matrix = new SymmetricMatrix(size);
            for (int i = 0; i < size; i++) {
                double[] row = readDoubles(in, i + 1);
                for (int j = 0; j <= i; j++) {
                    matrix.set(i, j, row[j]);
                }
            }
            Map<String, double[]> lasting = new HashMap<>();
            for (String cause : header.lastingErrors()) {
                lasting.put(cause, readDoubles(in, size));
            }
            verifyChecksum(file, in);
            if (in.read() >= 0) {
                throw new InputException(file, "is damaged: bytes follow the end of the normal equations");
            }
            NormalSystem system = new NormalSystem(
                    matrix,
                    rightSide,
                    squareSum,
                    header.observations(),
                    header.eliminated(),
                    new LastingErrors(lasting));
            return new NormalEquations(header.parameters(), apriori, system, header.provenance());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private static NeqHeader readHeader(Path file, CheckedInputStream checked) throws IOException {
        DataInputStream in = new DataInputStream(checked);
        byte[] magic = in.readNBytes(MAGIC.length);
        if (!Arrays.equals(magic, MAGIC)) {
            throw new InputException(
                    file, magic.length == 0 ? "the file is empty" : "is not a .neq file of normal equations");
        }
        int version = in.readInt();
        if (version < 1 || version > VERSION) {
            throw new InputException(
                    file,
                    "has format version " + version + ", and this Oblate reads up to version " + VERSION
                            + "; it is damaged, or needs a newer Oblate");
        }
        int length = in.readInt();
        if (length < 0 || length > MAX_HEADER_BYTES) {
            throw new InputException(file, "is damaged: its header claims " + length + " bytes");
        }
        byte[] json = in.readNBytes(length);
        verifyChecksum(file, checked);
        try {
            return NeqHeader.fromJson(json);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new InputException(file + ": has an invalid header (" + e.getMessage() + ")", e);
        }
    }

    private static void verifyChecksum(Path file, CheckedInputStream in) throws IOException {
        int computed = (int) in.getChecksum().getValue();
        if (new DataInputStream(in).readInt() != computed) {
            throw new InputException(file, "is damaged: its checksum does not match its content");
        }
    }

    private static double[] readDoubles(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[count * Double.BYTES];
        new DataInputStream(in).readFully(bytes);
        double[] values = new double[count];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return values;
    }
}
