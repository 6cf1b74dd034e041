package org.oblate.core.fieldseries;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.icgem.IcgemReader;
import org.oblate.core.text.InputException;
import org.oblate.core.text.TextInput;
import org.oblate.core.time.Interval;

/** Reads dated coefficients from AOD1B, GRACE Level-2 and ICGEM files, which it tells apart by their content. */
public final class CoefficientFiles {
    private static final int HEAD_LINES = 400;

    private CoefficientFiles() {}

    /** Whether the file is AOD1B or GRACE Level-2. */
    public static boolean isGraceProduct(Path file) {
        List<String> head = TextInput.head(file, HEAD_LINES);
        return Aod1bReader.recognises(head) || Level2Reader.recognises(head);
    }

    /**
     * Reads all of a file's fields up to a degree. A static ICGEM file takes its time from its name.
     *
     * @param aodSet the set to take from AOD1B: glo, atm, ocn or oba
     */
    public static List<DatedField> read(Path file, String aodSet, int degreeLimit) {
        List<String> head = TextInput.head(file, HEAD_LINES);
        if (Aod1bReader.recognises(head)) {
            return Aod1bReader.read(file, aodSet, degreeLimit);
        }
        if (Level2Reader.recognises(head)) {
            return List.of(Level2Reader.read(file, degreeLimit));
        }
        if (!IcgemReader.recognises(file)) {
            throw new InputException(file, "is not a file of coefficients; expected AOD1B, GRACE Level-2 or ICGEM");
        }
        GravityModel model = IcgemReader.read(file, degreeLimit, TideSystem.UNKNOWN);
        if (model.variesWithTime()) {
            throw new InputException(file, "is a time-variable model; a series needs one static field for each time");
        }
        Interval time = Interval.inName(file)
                .orElseThrow(
                        () -> new InputException(
                                file,
                                "its name gives no time; expected one like 2019-09-03T06, 2019-09-03, 2019-09 or 2019-09-01_2019-09-07"));
        return List.of(new DatedField(time.start(), time.end(), model.at(LocalDateTime.MIN)));
    }
}
