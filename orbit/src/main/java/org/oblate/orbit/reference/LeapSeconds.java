package org.oblate.orbit.reference;

import java.util.List;
import java.util.stream.IntStream;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

/** The steps of TAI − UTC from IERS Bulletin C, for the built-in reference data. */
final class LeapSeconds {
    private static final int OFFSET_IN_1972 = 10;

    /** Year and month of each offset's first day; each is one second more than the last. */
    private static final int[] MONTHS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private LeapSeconds() {}

    static List<OffsetModel> since1972() {
        return IntStream.range(0, MONTHS.length)
                .mapToObj(i ->
                        new OffsetModel(new DateComponents(MONTHS[i] / 100, MONTHS[i] % 100, 1), OFFSET_IN_1972 + i))
                .toList();
    }
}
