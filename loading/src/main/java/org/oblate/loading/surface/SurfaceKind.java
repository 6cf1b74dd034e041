package org.oblate.loading.surface;

import java.util.Locale;
import org.oblate.loading.maps.Quantity;

/** What is observed at the Earth's surface, against the normal field of GRS80. */
public enum SurfaceKind {
    /** The free-air anomaly in mGal, in the spherical approximation. */
    GRAVITY_ANOMALY(Quantity.GRAVITY_ANOMALY),
    /** In mGal. */
    GRAVITY_DISTURBANCE(Quantity.GRAVITY_DISTURBANCE),
    /** In m: the height anomaly at the point's height. */
    GEOID(Quantity.GEOID);

    final Quantity quantity;

    SurfaceKind(Quantity quantity) {
        this.quantity = quantity;
    }

    /** The name of its variable in a grid. */
    public String variable() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of its column in a table, with the unit. */
    public String column() {
        return variable() + "_" + unit().toLowerCase(Locale.ROOT);
    }

    public String unit() {
        return quantity.unit();
    }
}
