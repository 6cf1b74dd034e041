package org.oblate.orbit.files;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.oblate.core.parallel.Workers;
import org.oblate.core.time.DaySpan;

/**
 * What a set of orbit files holds, found without keeping their epochs.
 *
 * @param spans the days of each orbit or covariance file
 * @param epochsByDay counting an epoch again in each file that repeats it
 */
public record OrbitSurvey(
        List<OrbitFileSummary> files, Map<Path, DaySpan> spans, SortedMap<LocalDate, Long> epochsByDay) {
    /** Reads and checks the files as {@link OrbitArchive#read} does. */
    public static OrbitSurvey of(List<Path> filesOrFolders, OrbitReadOptions options, Workers workers) {
        OrbitArchive.Sorted sorted = OrbitArchive.Sorted.of(filesOrFolders);
        SortedMap<LocalDate, Long> epochs = new ConcurrentSkipListMap<>();
        List<OrbitFileSummary> files = workers.map(
                sorted.orbits(),
                file -> OrbitFiles.read(
                        file, options, epoch -> epochs.merge(epoch.time().day(), 1L, Long::sum)));
        sorted.requireAlike(files);
        Map<Path, DaySpan> spans =
                new HashMap<>(InstrumentArchive.spans(Instrument.COVARIANCE, sorted.covariances(), workers));
        files.forEach(file -> spans.put(
                file.file(), new DaySpan(file.first().day(), file.last().day())));
        return new OrbitSurvey(files, spans, epochs);
    }
}
