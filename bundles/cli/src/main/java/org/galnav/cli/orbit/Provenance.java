package org.galnav.cli.orbit;

import org.galnav.api.orbit.SatelliteState;

/** Where a satellite's state comes from, for a table. */
public final class Provenance {
    private Provenance() {}

    /** The cells {@code source,healthy}. */
    public static String cells(SatelliteState state) {
        return state.source()
                + switch (state.usability()) {
                    case HEALTHY -> ",Y";
                    case UNHEALTHY -> ",N";
                    case UNKNOWN -> ",";
                };
    }
}
