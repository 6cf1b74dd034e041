package org.oblate.orbit.files;

/** What the user states about orbit files. Immutable. */
public final class OrbitReadOptions {
    private String satellite = "";

    private OrbitReadOptions() {}

    /** Nothing stated: the files must say it all. */
    public static OrbitReadOptions none() {
        return new OrbitReadOptions();
    }

    private OrbitReadOptions copy() {
        OrbitReadOptions copy = new OrbitReadOptions();
        copy.satellite = satellite;
        return copy;
    }

    /** Picks a satellite from files that hold several, and names that of files that do not. */
    public OrbitReadOptions withSatellite(String name) {
        OrbitReadOptions copy = copy();
        copy.satellite = name;
        return copy;
    }

    String satellite() {
        return satellite;
    }
}
