package org.galnav.api.correction;

import java.util.List;
import java.util.Optional;
import org.galnav.api.Satellite;

/**
 * A satellite of either system that HAS corrects.
 *
 * @param gnss the system
 * @param prn its number there, from 1
 */
public record CorrectedSatellite(Gnss gnss, int prn) implements Comparable<CorrectedSatellite> {

    /** A Galileo satellite. */
    public static CorrectedSatellite of(Satellite satellite) {
        return new CorrectedSatellite(Gnss.GALILEO, satellite.svid());
    }

    @Override
    public int compareTo(CorrectedSatellite other) {
        return gnss == other.gnss ? Integer.compare(prn, other.prn) : gnss.compareTo(other.gnss);
    }

    /** The RINEX name, as in {@code E07} or {@code G05}. */
    @Override
    public String toString() {
        return gnss.letter + (prn < 10 ? "0" : "") + prn;
    }

    /** A satellite system. */
    public enum Gnss {
        /** Galileo, whose corrections are for I/NAV. */
        GALILEO("E", "1B 1C 1X 5I 5Q 5X 7I 7Q 7X 8I 8Q 8X 6B 6C 6X -"),
        /** GPS, whose corrections are for LNAV. */
        GPS("G", "1C - - 1S 1L 1X 2S 2L 2X 2P - 5I 5Q 5X - -");

        private final String letter;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
        private final List<String> codes;

        Gnss(String letter, String codes) {
            this.letter = letter;
            this.codes = List.of(codes.split(" "));
        }

        /** RINEX's band and attribute, such as {@code 1C}, for a signal index from 0 to 15; empty if that is reserved. */
        public Optional<String> rinexCode(int signal) {
            return Optional.of(codes.get(signal)).filter(code -> !code.equals("-"));
        }
    }
}
