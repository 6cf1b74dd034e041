package org.oblate.loading.effects;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.Legendre;
import org.oblate.core.transform.OrderSums;
import org.oblate.loading.earth.ElasticEarth;
import org.oblate.loading.earth.Load;
import org.oblate.loading.earth.Place;

/** The effects of one load. An instance is a buffer for one thread, and is quickest for points in rows of one latitude. */
public final class LoadEffects {
    /** Which formula gives gravity on the ground. */
    public enum GroundGravity {
        /** (n+1)(1+k) − 2h. */
        STANDARD,
        /** ETideLoad's (n+1)(1 + 2h/n − (n+1)k/n), whose elastic part has the other sign. */
        ETIDELOAD
    }

    /** Where points near the ground lie in the load's series. Higher points always take their true position. */
    public enum Geometry {
        /**
         * As the analysis of a grid has it: geodetic latitudes on the reference sphere. For effects that need the ground,
         * the point stands on the load, whatever its height.
         */
        SPHERE,
        /** ETideLoad's: the true geocentric position, up to 21 km below the sphere, which magnifies high degrees. */
        ELLIPSOID
    }

    /** Points higher than any mountain are not fixed to the ground. */
    public static final double HIGHEST_GROUND_METRES = 9000;

    /** Horizontal directions need a meridian, so a point on a pole is moved 6 m along its own. */
    private static final double POLE_MARGIN = 1e-6;

    private static final double TOP_OF_AIR_METRES = 44_330;

    private final Load load;
    private final double[] heights;
    private final GroundGravity groundGravity;
    private final Geometry geometry;
    private final Legendre legendre;
    private final double[] direct;
    private final double[] h;
    private final double[] l;
    private final double[] k;
    private @Nullable Parallel parallel;

    public LoadEffects(Load load, ElasticEarth earth, GroundGravity groundGravity, Geometry geometry) {
        this.geometry = geometry;
        this.load = load;
        this.heights = load.heights().values();
        this.groundGravity = groundGravity;
        this.legendre = new Legendre(load.heights().maxDegree());
        this.direct = byDegree(earth::directFactor);
        this.h = byDegree(earth.love()::h);
        this.l = byDegree(earth.love()::l);
        this.k = byDegree(earth.love()::k);
    }

    /** Degree 0 is left out. */
    private double[] byDegree(IntToDoubleFunction factor) {
        return IntStream.rangeClosed(0, load.heights().maxDegree())
                .mapToDouble(n -> n == 0 ? 0 : factor.applyAsDouble(n))
                .toArray();
    }

    /** The sums over degree that all points of one latitude and height share. */
    private final class Parallel {
        final Place place;
        final double colatitude;
        final double radius;
        final double gravity;
        final double[] own;
        final OrderSums potential;
        final OrderSums slope;
        final OrderSums curvature;
        final OrderSums pull;
        final OrderSums pullSlope;
        final OrderSums radialGradient;
        final OrderSums ground;
        final OrderSums lift;
        final OrderSums liftSlope;
        final OrderSums shift;
        final OrderSums shiftSlope;

        Parallel(Place place) {
            this.place = place;
            boolean sphere = isOnSphere(place);
            colatitude = Math.max(
                    POLE_MARGIN,
                    Math.min(
                            Math.PI - POLE_MARGIN,
                            sphere ? Math.toRadians(90 - place.latitude()) : place.colatitude()));
            legendre.evaluate(colatitude);
            Conventions conventions = load.heights().conventions();
            radius = sphere ? conventions.radius() + place.height() : place.radius();
            gravity = sphere ? conventions.gm() / (radius * radius) : place.normalGravity();
            own = byDegree(n -> conventions.gm() / radius * direct[n] * Math.pow(conventions.radius() / radius, n));
            // Air above the point pulls up: its potential grows as r^n instead of falling as r^−(n+1).
            double above = load.medium() == Load.Medium.AIR
                    ? Math.min(1, Math.pow(Math.max(0, 1 - place.height() / TOP_OF_AIR_METRES), 5.255))
                    : 0;
            IntToDoubleFunction down = n -> (n + 1) * (1 + k[n]) - above * (2 * n + 1);
            potential = sums(n -> 1 + k[n], legendre::value);
            slope = sums(n -> 1 + k[n], legendre::derivative);
            curvature = sums(n -> 1 + k[n], legendre::secondDerivative);
            pull = sums(down, legendre::value);
            pullSlope = sums(down, legendre::derivative);
            radialGradient = sums(n -> (n + 1.0) * (n + 2) * (1 + k[n]) - above * (4 * n + 2), legendre::value);
            ground = sums(
                    n -> groundGravity == GroundGravity.STANDARD
                            ? down.applyAsDouble(n) - 2 * h[n]
                            : (n + 1) * (1 + (2 * h[n] - (n + 1) * k[n]) / n) - above * (2 * n + 1),
                    legendre::value);
            lift = sums(n -> h[n], legendre::value);
            liftSlope = sums(n -> h[n], legendre::derivative);
            shift = sums(n -> l[n], legendre::value);
            shiftSlope = sums(n -> l[n], legendre::derivative);
        }

        private OrderSums sums(IntToDoubleFunction factor, OrderSums.Basis basis) {
            return new OrderSums(heights, byDegree(n -> own[n] * factor.applyAsDouble(n)), basis);
        }
    }

    private boolean isOnSphere(Place place) {
        return geometry == Geometry.SPHERE && place.height() <= HIGHEST_GROUND_METRES;
    }

    /** The effects in SI units and radians. Those that need the ground are left out for points too high for it. */
    public Map<Effect, Double> at(Place place) {
        Map<Effect, Double> effects = all(place);
        if (place.height() > HIGHEST_GROUND_METRES) {
            effects.keySet().removeIf(Effect::isGroundOnly);
        } else if (isOnSphere(place) && place.height() != 0) {
            Map<Effect, Double> standing = all(new Place(place.longitude(), place.latitude(), 0));
            standing.keySet().removeIf(effect -> !effect.isGroundOnly());
            effects.putAll(standing);
        }
        return effects;
    }

    private Map<Effect, Double> all(Place place) {
        Parallel p = parallel != null
                        && parallel.place.latitude() == place.latitude()
                        && parallel.place.height() == place.height()
                ? parallel
                : new Parallel(place);
        parallel = p;
        double longitude = Math.toRadians(place.longitude());
        double r = p.radius;
        double gamma = p.gravity;
        double sin = Math.sin(p.colatitude);
        double cot = Math.cos(p.colatitude) / sin;
        double v = p.potential.at(longitude, 0);
        double south = p.slope.at(longitude, 0);
        double east = p.potential.at(longitude, 1) / sin;
        double pull = p.pull.at(longitude, 0);
        double lift = p.lift.at(longitude, 0);
        Map<Effect, Double> effects = new EnumMap<>(Effect.class);
        effects.put(Effect.HEIGHT_ANOMALY, v / gamma);
        effects.put(Effect.GROUND_GRAVITY, p.ground.at(longitude, 0) / r);
        effects.put(Effect.GRAVITY_DISTURBANCE, pull / r);
        effects.put(Effect.TILT_SOUTH, (south - p.liftSlope.at(longitude, 0)) / (gamma * r));
        effects.put(Effect.TILT_WEST, (p.lift.at(longitude, 1) / sin - east) / (gamma * r));
        effects.put(Effect.DEFLECTION_SOUTH, south / (gamma * r));
        effects.put(Effect.DEFLECTION_WEST, -east / (gamma * r));
        effects.put(Effect.EAST, p.shift.at(longitude, 1) / (gamma * sin));
        effects.put(Effect.NORTH, -p.shiftSlope.at(longitude, 0) / gamma);
        effects.put(Effect.UP, lift / gamma);
        effects.put(Effect.NORMAL_HEIGHT, (lift - v) / gamma);
        effects.put(Effect.GRADIENT_RADIAL, p.radialGradient.at(longitude, 0) / (r * r));
        effects.put(Effect.GRADIENT_NORTH, (p.curvature.at(longitude, 0) - pull) / (r * r));
        effects.put(Effect.GRADIENT_WEST, (cot * south + p.potential.at(longitude, 2) / (sin * sin) - pull) / (r * r));
        effects.put(Effect.GRADIENT_NORTH_WEST, (p.slope.at(longitude, 1) / sin - cot * east) / (r * r));
        effects.put(Effect.GRADIENT_NORTH_UP, (south + p.pullSlope.at(longitude, 0)) / (r * r));
        effects.put(Effect.GRADIENT_WEST_UP, (east + p.pull.at(longitude, 1) / sin) / (r * r));
        effects.put(Effect.POTENTIAL, v);
        effects.put(Effect.ACCELERATION_NORTH, -south / r);
        effects.put(Effect.ACCELERATION_WEST, -east / r);
        effects.put(Effect.ACCELERATION_UP, -pull / r);
        return effects;
    }
}
