package org.oblate.orbit.tides;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.numerics.Rows;
import org.oblate.orbit.reference.ReferenceData;
import org.orekit.data.BodiesElements;
import org.orekit.forces.gravity.potential.OceanTidesWave;
import org.orekit.time.AbsoluteDate;

/** Takes the waves from an Orekit context whose file is not at hand, such as one in an archive or on the class path. */
final class OrekitTides {
    private OrekitTides() {}

    static List<Wave> read(ReferenceData reference, int degree) {
        return reference.oceanTides(degree).stream()
                .map(wave -> convert(wave, degree))
                .toList();
    }

    /** Orekit keeps the coefficients to itself, so the wave is evaluated at two phases. */
    private static Wave convert(OceanTidesWave source, int degree) {
        Doodson frequency = Doodson.of(String.format(Locale.ROOT, "%07.3f", source.getDoodson() / 1000.0));
        Wave wave = new Wave(frequency, degree);
        BodiesElements turned = arguments(1);
        double phase = frequency.phase(turned);
        Rows.add(wave.cosine, 1, valueOf(source, arguments(0), degree));
        if (phase != 0) {
            Rows.add(wave.sine, 1 / Math.sin(phase), valueOf(source, turned, degree));
            Rows.add(wave.sine, -1 / Math.tan(phase), wave.cosine);
        }
        return wave;
    }

    /** Arbitrary angles, of which no small multiples add up to half a turn. */
    private static BodiesElements arguments(double size) {
        return new BodiesElements(
                AbsoluteDate.ARBITRARY_EPOCH,
                0,
                0.71 * size,
                0,
                0.13 * size,
                0,
                0.057 * size,
                0,
                0.29 * size,
                0,
                0.19 * size,
                0,
                0.43 * size,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0);
    }

    private static double[] valueOf(OceanTidesWave wave, BodiesElements elements, int degree) {
        double[][] cosine = new double[degree + 1][degree + 1];
        double[][] sine = new double[degree + 1][degree + 1];
        wave.addContribution(elements, cosine, sine);
        return IntStream.range(0, Coefficient.countTo(degree))
                .mapToObj(Coefficient::at)
                .mapToDouble(c -> (c.sine() ? sine : cosine)[c.degree()][c.order()])
                .toArray();
    }
}
