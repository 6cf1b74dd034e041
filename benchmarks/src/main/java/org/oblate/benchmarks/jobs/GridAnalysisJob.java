package org.oblate.benchmarks.jobs;

import java.util.Collections;
import java.util.SplittableRandom;
import org.oblate.core.parallel.Workers;
import org.oblate.core.transform.GridAnalysis;
import org.oblate.core.transform.Lattice;

/** Analyses 157 grids in this process, without reading or writing files. */
final class GridAnalysisJob {
    private static final int EPOCHS = 157;

    private GridAnalysisJob() {}

    static double seconds(int degree) {
        Lattice lattice = Lattice.ofCells(degree + 1);
        double[] grid = new SplittableRandom(1).doubles(lattice.size()).toArray();
        long start = System.nanoTime();
        try (Workers workers = Workers.onAllCores()) {
            GridAnalysis analysis = new GridAnalysis(lattice, degree, workers);
            for (int done = 0; done < EPOCHS; done += analysis.batchSize()) {
                analysis.analyse(Collections.nCopies(Math.min(analysis.batchSize(), EPOCHS - done), grid));
            }
        }
        return (System.nanoTime() - start) * 1e-9;
    }
}
