package org.oblate.orbit.kinematic;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.core.harmonics.Coefficient;
import org.oblate.core.harmonics.GravityField;
import org.oblate.core.harmonics.GravityModel;
import org.oblate.core.harmonics.HarmonicAttraction;
import org.oblate.core.linalg.Kernels;
import org.oblate.core.numerics.Medians;
import org.oblate.core.numerics.Rows;
import org.oblate.core.parallel.Workers;
import org.oblate.core.text.Digests;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.SolutionPeriod;
import org.oblate.estimation.normals.DataSource;
import org.oblate.estimation.normals.NormalEquations;
import org.oblate.estimation.normals.NormalSystem;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;
import org.oblate.orbit.files.OrbitArchive;
import org.oblate.orbit.files.OrbitDay;
import org.oblate.orbit.files.PositionCovariance;
import org.oblate.orbit.forces.Forces;
import org.oblate.orbit.forces.Track;
import org.oblate.orbit.reference.ReferenceData;

/**
 * Turns a kinematic orbit into normal equations for corrections to a background field, by the acceleration approach.
 * The orbit is cut into pieces at the ends of weeks and months. Each piece stands alone, with its own noise model, so
 * that any period's equations are an exact sum of pieces.
 */
public final class KinematicEstimator {
    /** The technique that results name as their source. */
    public static final String TECHNIQUE = "kinematic orbit";

    private final OrbitArchive orbit;
    private final GravityModel background;
    private final ReferenceData reference;
    private final KinematicSettings settings;
    private final Workers workers;
    private final Kernels kernels = Kernels.best();
    private final Design design;
    private final List<DaySpan> pieces = new ArrayList<>();
    private final Map<LocalDate, String> dayDigests = new TreeMap<>();
    private final Forces forces;
    private long strayEpochs;

    /** Checks settings and reference data for all of the orbit's days, so that a long run does not fail late. */
    public KinematicEstimator(
            OrbitArchive orbit,
            GravityModel background,
            ReferenceData reference,
            KinematicSettings settings,
            Workers workers) {
        this.orbit = orbit;
        this.background = background;
        this.reference = reference;
        this.settings = settings;
        this.workers = workers;
        InputException.require(
                settings.degree() <= background.maxDegree(),
                "degree " + settings.degree() + " is above that of the background field " + background.name()
                        + ", which ends at " + background.maxDegree()
                        + "; lower the degree or use a fuller background");
        InputException.require(
                background.maxDegree() <= HarmonicAttraction.MAX_DEGREE,
                "the background field has degree " + background.maxDegree() + "; cut it to "
                        + HarmonicAttraction.MAX_DEGREE + " or less");
        design = new Design(
                background.conventions(), settings.minDegree(), settings.degree(), settings.empiricalTerms());
        findPieces();
        forces = new Forces(
                reference,
                settings.forces(),
                background.conventions(),
                pieces.get(0).union(pieces.get(pieces.size() - 1)));
        pieces.forEach(piece -> background.at(piece.middle()));
    }

    private void findPieces() {
        Map<List<LocalDate>, DaySpan> spans = new LinkedHashMap<>();
        for (LocalDate day : orbit.days()) {
            OrbitDay data = orbit.day(day);
            if (ArcCutter.isLongEnough(data)) {
                dayDigests.put(day, data.digest());
                spans.merge(
                        List.of(SolutionPeriod.WEEK.startOf(day), SolutionPeriod.MONTH.startOf(day)),
                        new DaySpan(day, day),
                        DaySpan::union);
            } else {
                strayEpochs += data.epochs().size() + data.repeated();
            }
        }
        InputException.require(
                !spans.isEmpty(),
                "too little data: the orbit has " + strayEpochs + " epochs, and no day with ten minutes of them");
        pieces.addAll(spans.values());
    }

    /** The spans for which {@link #normals} can be asked, in order. */
    public List<DaySpan> pieces() {
        return List.copyOf(pieces);
    }

    /** Epochs on days with under ten minutes of data, such as the midnight that ends a file. They are in no piece. */
    public long strayEpochs() {
        return strayEpochs;
    }

    private List<LocalDate> daysOf(DaySpan piece) {
        return piece.first()
                .datesUntil(piece.last().plusDays(1))
                .filter(dayDigests::containsKey)
                .toList();
    }

    private Map<String, String> models() {
        Map<String, String> models = forces.describe();
        models.put("background", background.name() + " to degree " + background.maxDegree());
        models.put("method", "acceleration approach: " + settings);
        return models;
    }

    /** A digest of all that a piece's equations depend on. */
    public String fingerprint(DaySpan piece) {
        return Digests.of(String.join(
                "\n",
                String.valueOf(KinematicEstimator.class.getPackage().getImplementationVersion()),
                models().toString(),
                background.conventions().toString(),
                Arrays.toString(background.at(piece.middle()).values()),
                reference.digest(piece),
                orbit.satellite() + orbit.frame() + orbit.timeSystem(),
                daysOf(piece).stream().map(dayDigests::get).toList().toString()));
    }

    /**
     * The normal equations of one piece.
     *
     * @param progress is told the share done, from 0 to 1
     * @throws InputException if the piece holds no usable data
     */
    public NormalEquations normals(DaySpan piece, DoubleConsumer progress) {
        Tally tally = new Tally();
        List<ScreenedArc> arcs = buildArcs(piece, tally);
        InputException.require(
                !arcs.isEmpty(), "too little data: no stretch of ten minutes is usable; " + tally.counts());
        progress.accept(0.1);
        Adjustment adjustment = new Adjustment(arcs, design, settings, kernels, workers);
        NormalSystem system = adjustment.run(share -> progress.accept(0.1 + 0.9 * share));
        List<ScreenedArc> used =
                arcs.stream().filter(arc -> arc.usedCount() > 0).toList();
        InputException.require(!used.isEmpty(), "screening rejected all data");
        arcs.forEach(arc -> count(arc, tally));
        Map<String, Double> statistics = tally.counts();
        statistics.putAll(adjustment.noise().statistics());
        DaySpan span = new DaySpan(used.get(0).arc.day, used.get(used.size() - 1).arc.day);
        double[] apriori = meanBackground(used);
        int firstEstimated = design.minDegree() * design.minDegree();
        Map<Parameter, Double> held = new LinkedHashMap<>();
        IntStream.range(0, firstEstimated).forEach(i -> held.put(Parameter.of(Coefficient.at(i)), apriori[i]));
        DataSource source = new DataSource(
                TECHNIQUE,
                orbit.satellite(),
                span,
                daysOf(piece).stream().map(dayDigests::get).toList());
        return new NormalEquations(
                design.parameters(),
                Arrays.copyOfRange(apriori, firstEstimated, apriori.length),
                system,
                new Provenance(
                        span,
                        background.conventions(),
                        held,
                        List.of(source),
                        models(),
                        statistics,
                        fingerprint(piece)));
    }

    private GravityField backgroundOn(LocalDate day) {
        return background.at(day.atTime(LocalTime.NOON));
    }

    private List<ScreenedArc> buildArcs(DaySpan piece, Tally tally) {
        ArcCutter cutter = new ArcCutter(reference, orbit, settings, tally);
        List<Map.Entry<LocalDate, List<Fix>>> cuts = workers
                .map(
                        daysOf(piece),
                        day -> cutter.cut(orbit.day(day), backgroundOn(day)).stream()
                                .map(fixes -> Map.entry(day, fixes))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        double covarianceUnit = Medians.of(cuts.stream()
                .flatMap(cut -> cut.getValue().stream().map(Fix::covariance))
                .filter(PositionCovariance::isKnown)
                .mapToDouble(c -> (c.xx() + c.yy() + c.zz()) / 3));
        return workers.map(cuts, cut -> new ScreenedArc(arc(cut.getKey(), cut.getValue(), covarianceUnit), design));
    }

    private Arc arc(LocalDate day, List<Fix> fixes, double covarianceUnit) {
        GravityField field = backgroundOn(day);
        Track track = new Track(
                orbit.timeSystem().startOf(day, reference.timeScales()),
                fixes.stream().mapToDouble(Fix::second).toArray(),
                fixes.stream().map(Fix::position).toArray(Vector3D[]::new),
                fixes.stream().map(Fix::toCelestial).toArray(Rotation[]::new));
        return new Arc(
                day,
                track,
                fixes,
                forces.accelerations(track, field),
                OblateEarth.of(field, track.toCelestial(0)),
                orbit.frame(),
                covarianceUnit);
    }

    private static void count(ScreenedArc screened, Tally tally) {
        Arc arc = screened.arc;
        long observed =
                IntStream.range(0, arc.size()).filter(k -> arc.observed[k]).count();
        tally.add("arcs", screened.usedCount() > 0 ? 1 : 0);
        tally.add("breaks", Math.max(0, screened.segments().size() - 1));
        tally.add("epochs_used", screened.usedCount());
        tally.add("epochs_bridged", (double) (arc.size() - observed));
        tally.reject("outlier", screened.outlierCount());
        tally.reject("bad_stretch", observed - screened.usedCount() - screened.outlierCount());
    }

    /** A time-variable background is removed day by day; the estimate corrects its mean over the used epochs. */
    private double[] meanBackground(List<ScreenedArc> arcs) {
        Map<LocalDate, Integer> epochsByDay = new TreeMap<>();
        arcs.forEach(screened -> epochsByDay.merge(screened.arc.day, screened.usedCount(), Integer::sum));
        double total = epochsByDay.values().stream().mapToInt(Integer::intValue).sum();
        double[] first =
                backgroundOn(arcs.get(0).arc.day).toDegree(design.maxDegree()).values();
        double[] mean = first.clone();
        epochsByDay.forEach((day, epochs) -> {
            double[] change = backgroundOn(day).toDegree(design.maxDegree()).values();
            Rows.add(change, -1, first);
            Rows.add(mean, epochs / total, change);
        });
        return mean;
    }
}
