package org.oblate.examples.combining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.icgem.IcgemWriter;
import org.oblate.core.text.InputFiles;
import org.oblate.estimation.combining.Combination;
import org.oblate.estimation.storage.NeqFile;

/** Stored normal equations of any techniques to one field, with their weights estimated. */
public final class JointField {
    private JointField() {}

    /** Arguments: the ICGEM file to write, then .neq files or folders. */
    public static void main(String[] args) {
        Combination combination = new Combination();
        for (Path file : InputFiles.expand(Stream.of(args).skip(1).map(Path::of).toList())) {
            combination.add(file.toString(), () -> NeqFile.read(file), OptionalDouble.empty());
        }
        GravityField field = combination.solve().solution().field();
        IcgemWriter.write(Path.of(args[0]), "joint", field, List.of());
        System.out.printf(Locale.ROOT, "J2 = %.10e +- %.1e%n", field.j(2), field.jSigma(2));
    }
}
