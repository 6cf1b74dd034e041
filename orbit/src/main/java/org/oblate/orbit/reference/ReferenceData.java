package org.oblate.orbit.reference;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;
import org.oblate.core.text.Digests;
import org.oblate.core.text.InputException;
import org.oblate.core.time.DaySpan;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.CelestialBodyFactory;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.OceanTidesWave;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.EopDataType;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeScales;
import org.orekit.time.UT1Scale;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

/**
 * Time scales, Earth orientation, ephemerides and ocean tides. Orekit falls back on zero Earth orientation where it
 * has none; the {@code require} methods turn that, and other missing data, into errors that say what to get.
 */
public final class ReferenceData {
    private static final String FETCH = " 'oblate data fetch' installs a current orekit-data folder.";

    private final String name;
    private final TimeScales timeScales;
    private final Frames frames;
    private final @Nullable DataContext context;
    private final ReferenceFiles files;
    private @Nullable SpaceWeather spaceWeather;

    private ReferenceData(
            String name, TimeScales timeScales, Frames frames, @Nullable DataContext context, ReferenceFiles files) {
        this.files = files;
        this.name = name;
        this.timeScales = timeScales;
        this.frames = frames;
        this.context = context;
    }

    /** Uses an ordinary orekit-data folder. Files are read when first needed. */
    public static ReferenceData inFolder(Path folder) {
        return of(folder.toString(), contextIn(folder), ReferenceFiles.in(folder));
    }

    /** The same, and quicker to start, for work that stays within a span. */
    public static ReferenceData inFolder(Path folder, DaySpan span) {
        LazyLoadedDataContext context = contextIn(folder);
        context.getDataProvidersManager().getFiltersManager().addFilter(new OrientationWindow(span));
        ReferenceData narrow = of(folder.toString(), context, ReferenceFiles.in(folder));
        try {
            narrow.requireEarthOrientation(span);
            return narrow;
        } catch (InputException lacking) {
            // The caller meets the lack again, and is then told what the whole series covers.
            return inFolder(folder);
        }
    }

    private static LazyLoadedDataContext contextIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "is not a folder of reference data." + FETCH);
        }
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getDataProvidersManager().addProvider(new DirectoryCrawler(folder.toFile()));
        return context;
    }

    /** Uses the caller's Orekit context; {@code name} stands for it in messages. */
    public static ReferenceData of(String name, DataContext context) {
        return of(name, context, ReferenceFiles.NONE);
    }

    private static ReferenceData of(String name, DataContext context, ReferenceFiles files) {
        return new ReferenceData(name, context.getTimeScales(), context.getFrames(), context, files);
    }

    /**
     * Stand-ins that need no files, for simulated orbits only: leap seconds, an Earth without polar motion or changes
     * in length of day, and an analytic Sun and Moon. There are no planets and no ocean tides.
     */
    public static ReferenceData builtIn() {
        TimeScales scales = TimeScales.of(LeapSeconds.since1972(), (conventions, unused) -> List.of());
        return new ReferenceData("builtin", scales, Frames.of(scales, Frame::getRoot), null, ReferenceFiles.NONE);
    }

    /** Starts reading Earth orientation, which takes a second, on another thread. A failure shows at first use. */
    public void loadInBackground() {
        Thread loader = new Thread(new FutureTask<>(this::earthFixed), "oblate-loader");
        loader.setDaemon(true);
        loader.start();
    }

    public String name() {
        return name;
    }

    /** None unless the data came from {@link #inFolder}. */
    public ReferenceFiles files() {
        return files;
    }

    public boolean isBuiltIn() {
        return context == null;
    }

    public TimeScales timeScales() {
        return timeScales;
    }

    public Frame celestial() {
        return frames.getGCRF();
    }

    /** IERS 2010, with the sub-daily tidal terms of Earth orientation. */
    public Frame earthFixed() {
        return frames.getITRF(IERSConventions.IERS_2010, isBuiltIn());
    }

    /** The frame of two-line elements. */
    public Frame teme() {
        return frames.getTEME();
    }

    /** The ellipsoid of WGS 84, fixed to the Earth. */
    public OneAxisEllipsoid ellipsoid() {
        return new OneAxisEllipsoid(
                Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, earthFixed());
    }

    /** Applied to an Earth-fixed vector, gives the celestial one. */
    public Rotation toCelestial(AbsoluteDate date) {
        return earthFixed().getStaticTransformTo(celestial(), date).getRotation();
    }

    /** As {@link #toCelestial}, for seconds since an origin: interpolated, many times faster, and for one thread. */
    public DoubleFunction<Rotation> toCelestialFrom(AbsoluteDate origin) {
        return new SampledRotation(second -> toCelestial(origin.shiftedBy(second)));
    }

    public UT1Scale ut1() {
        return timeScales.getUT1(IERSConventions.IERS_2010, isBuiltIn());
    }

    /** The arguments of the tides at any time. */
    public FundamentalNutationArguments tidalArguments() {
        return IERSConventions.IERS_2010.getNutationArguments(ut1(), timeScales);
    }

    /** The Sun from a short series: good to 0.1°, which is enough for its light and heat, and needs no file. */
    public CelestialBody roughSun() {
        return AnalyticBody.sun(timeScales, celestial());
    }

    public CelestialBody sun() {
        return context == null ? roughSun() : body(CelestialBodyFactory.SUN);
    }

    public CelestialBody moon() {
        return context == null ? AnalyticBody.moon(timeScales, celestial()) : body(CelestialBodyFactory.MOON);
    }

    /** Mercury to Saturn. The others pull with less than 1e-15 m/s². */
    public List<CelestialBody> planets() {
        return Stream.of(
                        CelestialBodyFactory.MERCURY,
                        CelestialBodyFactory.VENUS,
                        CelestialBodyFactory.MARS,
                        CelestialBodyFactory.JUPITER,
                        CelestialBodyFactory.SATURN)
                .map(this::body)
                .toList();
    }

    private CelestialBody body(String body) {
        try {
            return context("planets").getCelestialBodies().getBody(body);
        } catch (OrekitException e) {
            throw missing("ephemerides of Sun, Moon and planets", "a JPL DE file such as lnxp1990.440", e);
        }
    }

    /**
     * The Orekit context behind this data.
     *
     * @param purpose what it is needed for, to name in the error if this is the built-in data
     */
    public DataContext context(String purpose) {
        if (context == null) {
            throw new InputException("the built-in reference data has no " + purpose
                    + "; give an orekit-data folder, or choose the forces sun,moon,solid-tides,relativity." + FETCH);
        }
        return context;
    }

    public List<OceanTidesWave> oceanTides(int degree) {
        try {
            return context("ocean tides").getGravityFields().getOceanTidesWaves(degree, degree);
        } catch (OrekitException e) {
            throw missing("ocean tides to degree " + degree, "fes2004_Cnm-Snm.dat from the IERS Conventions", e);
        }
    }

    /** Solar flux and geomagnetic indices that cover the span and the three days before it, predictions included. */
    public CssiSpaceWeatherData spaceWeather(DaySpan span) {
        return weather().covering(span);
    }

    /** The last day whose space weather is measured, not predicted. */
    public LocalDate lastObservedSpaceWeather() {
        return weather().lastObserved();
    }

    /** What drives the upper air, with stand-ins for the days that the data lack. */
    public synchronized SpaceWeather weather() {
        spaceWeather = spaceWeather == null ? new SpaceWeather(this) : spaceWeather;
        return spaceWeather;
    }

    /** The date of the last leap second. */
    public LocalDate lastLeapSecond() {
        try {
            return utcDay(timeScales.getUTC().getLastKnownLeapSecond());
        } catch (OrekitException e) {
            throw missing("leap seconds", "tai-utc.dat from the USNO", e);
        }
    }

    /** The whole days with Earth orientation, predictions included. */
    public DaySpan earthOrientationSpan() {
        List<EOPEntry> entries = earthOrientation();
        return new DaySpan(
                utcDay(entries.get(1).getDate()),
                utcDay(entries.get(entries.size() - 2).getDate()).minusDays(1));
    }

    /** The first day whose Earth orientation is predicted, not measured. */
    public Optional<LocalDate> firstPredictedDay() {
        if (isBuiltIn()) {
            return Optional.empty();
        }
        return earthOrientation().stream()
                .filter(entry -> entry.getEopDataType() == EopDataType.PREDICTED)
                .findFirst()
                .map(entry -> utcDay(entry.getDate()));
    }

    private List<EOPEntry> earthOrientation() {
        lastLeapSecond();
        try {
            List<EOPEntry> entries = ut1().getEOPHistory().getEntries();
            if (entries.size() >= 4) {
                return entries;
            }
        } catch (OrekitException e) {
            throw missing("Earth orientation", "finals2000A.all from the IERS", e);
        }
        throw missing("Earth orientation", "finals2000A.all from the IERS", null);
    }

    /** Passes for the built-in data, which a caller chooses on purpose. */
    public void requireEarthOrientation(DaySpan span) {
        if (!isBuiltIn() && !earthOrientationSpan().contains(span)) {
            throw missing(
                    "Earth orientation for " + span + " (it covers " + earthOrientationSpan() + ")",
                    "a current finals2000A.all from the IERS",
                    null);
        }
    }

    public void requireEphemerides(DaySpan span) {
        if (!hasEphemerides(span.first()) || !hasEphemerides(span.last().plusDays(1))) {
            throw missing("ephemerides of Sun and Moon for " + span, "a JPL DE file that covers those days", null);
        }
    }

    /** The days with ephemerides, taking them to have no holes and looking from 1950 to 2150. */
    public DaySpan ephemerisSpan() {
        LocalDate earliest = LocalDate.of(1950, 1, 1);
        LocalDate latest = LocalDate.of(2150, 1, 1);
        LocalDate inside = Stream.concat(
                        LocalDate.of(2000, 1, 1).datesUntil(latest, Period.ofMonths(1)),
                        earliest.datesUntil(latest, Period.ofYears(1)))
                .filter(this::hasEphemerides)
                .findFirst()
                .orElseThrow(() -> missing(
                        "ephemerides for any date of the space age", "a JPL DE file such as lnxp1990.440", null));
        return new DaySpan(
                lastWithEphemerides(inside, earliest),
                lastWithEphemerides(inside, latest).minusDays(1));
    }

    private LocalDate lastWithEphemerides(LocalDate inside, LocalDate outside) {
        long half = ChronoUnit.DAYS.between(inside, outside) / 2;
        LocalDate middle = inside.plusDays(half);
        if (half == 0) {
            return inside;
        }
        return hasEphemerides(middle) ? lastWithEphemerides(middle, outside) : lastWithEphemerides(inside, middle);
    }

    private boolean hasEphemerides(LocalDate day) {
        CelestialBody moon = moon();
        try {
            moon.getPosition(TimeSystem.TT.startOf(day, timeScales), celestial());
            return true;
        } catch (OrekitException e) {
            return false;
        }
    }

    /** A digest of the Earth orientation over a span, which changes when predictions give way to measurements. */
    public String digest(DaySpan span) {
        if (isBuiltIn()) {
            return name;
        }
        DaySpan margin = new DaySpan(span.first().minusDays(2), span.last().plusDays(2));
        return Digests.of(earthOrientation().stream()
                .filter(entry -> {
                    LocalDate day = LocalDate.EPOCH.with(JulianFields.MODIFIED_JULIAN_DAY, entry.getMjd());
                    return margin.contains(new DaySpan(day, day));
                })
                .map(entry -> entry.getX() + " " + entry.getY() + " " + entry.getUT1MinusUTC() + " " + entry.getDx()
                        + " " + entry.getDy() + " "
                        + timeScales.getUTC().offsetFromTAI(entry.getDate()).toDouble())
                .collect(Collectors.joining(";")));
    }

    LocalDate utcDay(AbsoluteDate date) {
        DateComponents day =
                date.shiftedBy(3600).getComponents(timeScales.getUTC()).getDate();
        return LocalDate.of(day.getYear(), day.getMonth(), day.getDay());
    }

    InputException missing(String what, String file, @Nullable OrekitException cause) {
        String detail = cause == null ? "" : " (" + cause.getMessage(Locale.ENGLISH) + ")";
        return new InputException(name + ": lacks " + what + detail + ". Add " + file + "." + FETCH);
    }
}
