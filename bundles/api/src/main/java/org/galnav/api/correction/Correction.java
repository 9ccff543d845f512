package org.galnav.api.correction;

import java.util.OptionalDouble;

/** What one block of a message says about one satellite or signal. An empty value was sent as "not available". */
public sealed interface Correction {

    /** The satellite. */
    CorrectedSatellite satellite();

    /** For how long it holds from its message's reference time, s; 0, which is never, for the reserved interval. */
    int validSeconds();

    /** {@code orbit}, {@code clock}, {@code code} or {@code phase}. */
    default String kind() {
        if (this instanceof Position) {
            return "orbit";
        }
        if (this instanceof Clock) {
            return "clock";
        }
        return this instanceof CodeBias ? "code" : "phase";
    }

    /**
     * A correction of the broadcast position. The axes are those of the Earth-fixed position r and velocity v.
     *
     * @param satellite the satellite
     * @param validSeconds for how long it holds, s
     * @param navigationMessage 0 for I/NAV or LNAV; other values are reserved
     * @param iod the IODnav or IODE of the set that it corrects
     * @param radial along the cross product of the next two axes, m
     * @param along along v, m
     * @param cross along r × v, m
     */
    record Position(
            CorrectedSatellite satellite,
            int validSeconds,
            int navigationMessage,
            int iod,
            OptionalDouble radial,
            OptionalDouble along,
            OptionalDouble cross)
            implements Correction {

        /** Whether it has all three values, and is for a known navigation message. */
        public boolean available() {
            return navigationMessage == 0 && radial.isPresent() && along.isPresent() && cross.isPresent();
        }
    }

    /**
     * A correction of the broadcast clock, from a full set or a subset.
     *
     * @param satellite the satellite
     * @param validSeconds for how long it holds, s
     * @param metres with the multiplier applied; empty also where the satellite is not to be used
     * @param doNotUse whether the service says not to use the satellite
     */
    record Clock(CorrectedSatellite satellite, int validSeconds, OptionalDouble metres, boolean doNotUse)
            implements Correction {}

    /**
     * What to add to a pseudorange, in place of the broadcast group delay.
     *
     * @param satellite the satellite
     * @param validSeconds for how long it holds, s
     * @param signal the ICD's signal index; see {@link CorrectedSatellite.Gnss#rinexCode}
     * @param metres the bias
     */
    record CodeBias(CorrectedSatellite satellite, int validSeconds, int signal, OptionalDouble metres)
            implements Correction {}

    /**
     * What to add to a carrier phase.
     *
     * @param satellite the satellite
     * @param validSeconds for how long it holds, s
     * @param signal the ICD's signal index
     * @param cycles the bias
     * @param discontinuity counts, modulo 4, the times that the ambiguity must be fixed anew
     */
    record PhaseBias(
            CorrectedSatellite satellite, int validSeconds, int signal, OptionalDouble cycles, int discontinuity)
            implements Correction {}
}
