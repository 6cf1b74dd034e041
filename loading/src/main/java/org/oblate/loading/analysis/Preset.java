package org.oblate.loading.analysis;

import java.util.regex.Pattern;
import org.oblate.loading.earth.Load;

/** Which variables of a known product make up its load. */
public enum Preset {
    /** Four soil layers, snow and canopy, by their names in versions 2 and 1. The product stops at 60° S. */
    GLDAS_NOAH(Load.Medium.WATER, "SoilMoi(st)?\\d.*|SWE(_inst)?|(?i:CanopInt)(_inst)?"),
    ERA5_PRESSURE(Load.Medium.AIR, "sp"),
    NCEP_PRESSURE(Load.Medium.AIR, "pres"),
    /** Heights are of sea water, and include any steric part, which has no mass. */
    SEA_LEVEL(Load.Medium.WATER, "(?i)ssha|sla"),
    /** Heights are of sea water. */
    BOTTOM_PRESSURE(Load.Medium.WATER, "(?i)obp|pbo");

    final Load.Medium medium;
    final Pattern variables;

    Preset(Load.Medium medium, String variables) {
        this.medium = medium;
        this.variables = Pattern.compile(variables);
    }
}
