package org.galnav.api.record;

import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * An integrity support message (ISM), from I/NAV word 22.
 *
 * @param constellation 0 for a test, 1 for Galileo
 * @param serviceLevel the field as broadcast: 2 stands for service level 3
 * @param content the 84 bits that depend on the level
 * @param parameters the content of a Galileo message of service level 3; otherwise null
 * @param origin where it came from
 */
public record IntegritySupport(
        int constellation,
        int serviceLevel,
        Bits content,
        @Nullable Parameters parameters,
        Origin origin) implements NavRecord {
    @Override
    public Object key() {
        return List.of(constellation, serviceLevel, content);
    }

    /**
     * The integrity support data.
     *
     * @param validity when they apply
     * @param svids the satellites that they apply to
     * @param constellationFaultProbability Pconst
     * @param satelliteFaultProbability Psat
     * @param uraMetres the user range accuracy, for integrity
     * @param ureMetres the user range error, for accuracy and continuity
     * @param nominalBiasMetres bnom
     */
    public record Parameters(
            TimeSpan validity,
            List<Integer> svids,
            double constellationFaultProbability,
            double satelliteFaultProbability,
            double uraMetres,
            double ureMetres,
            double nominalBiasMetres) {
        /** Copies the satellites. */
        public Parameters {
            svids = List.copyOf(svids);
        }
    }
}
