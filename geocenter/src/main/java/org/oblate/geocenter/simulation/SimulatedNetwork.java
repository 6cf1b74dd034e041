package org.oblate.geocenter.simulation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oblate.core.linalg.SymmetricMatrix;
import org.oblate.core.time.DaySpan;
import org.oblate.core.time.Interval;
import org.oblate.estimation.sinex.SinexEstimate;
import org.oblate.estimation.sinex.SinexSolution;
import org.oblate.geocenter.stations.Site;
import org.orekit.bodies.GeodeticPoint;

/** Stations at about the places of the ILRS's, under their codes. They do not move, and have no eccentricities. */
final class SimulatedNetwork {
    static final List<Site> SITES = List.of(
            site("7090", -29.05, 115.35, 240),
            site("7105", 39.02, -76.83, 20),
            site("7110", 32.89, -116.42, 1840),
            site("7119", 20.71, -156.26, 3060),
            site("7124", -17.58, -149.61, 80),
            site("7237", 43.79, 125.44, 270),
            site("7403", -16.47, -71.49, 2490),
            site("7501", -25.89, 27.69, 1410),
            site("7810", 46.88, 7.47, 950),
            site("7825", -35.32, 149.01, 800),
            site("7839", 47.07, 15.49, 540),
            site("7840", 50.87, 0.34, 80),
            site("7841", 52.38, 13.06, 130),
            site("7941", 40.65, 16.70, 540));

    private SimulatedNetwork() {}

    private static Site site(String code, double latitude, double longitude, double height) {
        return Site.at(code, new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(longitude), height));
    }

    static void write(Path file, DaySpan span) {
        List<SinexEstimate> positions = SITES.stream()
                .flatMap(site -> IntStream.range(0, 3)
                        .mapToObj(axis -> new SinexEstimate(
                                "STA" + "XYZ".charAt(axis),
                                site.code(),
                                site.point(),
                                site.solution(),
                                span.middle(),
                                "m",
                                2,
                                site.position().toArray()[axis],
                                0)))
                .toList();
        Map<String, List<String>> blocks = new LinkedHashMap<>();
        blocks.put(
                "FILE/REFERENCE",
                List.of(" DESCRIPTION        Simulated laser stations", " SOFTWARE           Oblate"));
        blocks.put("SITE/ID", SITES.stream().map(Site::sinexLine).toList());
        blocks.put(
                "SITE/ECCENTRICITY",
                SITES.stream()
                        .map(site -> " " + site.code()
                                + "  A    1 L 00:000:00000 00:000:00000 XYZ   0.0000   0.0000   0.0000")
                        .toList());
        new SinexSolution("OBL", Interval.of(span), positions, new SymmetricMatrix(0), false)
                .write(file, 'L', positions, blocks);
    }
}
