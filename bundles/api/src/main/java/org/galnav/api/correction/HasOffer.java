package org.galnav.api.correction;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.galnav.api.Signal;

/** What the service offers for one satellite at one time. */
public sealed interface HasOffer {

    /**
     * An orbit and a clock correction that belong together, both with values.
     *
     * @param position the correction of the orbit, which names the set
     * @param clockMetres the correction of the clock
     * @param codeBiases the biases that are available, m, by RINEX's band and attribute, such as {@code 1C}
     */
    record Corrections(Correction.Position position, double clockMetres, Map<String, Double> codeBiases)
            implements HasOffer {

        /** Copies the biases. */
        public Corrections {
            codeBiases = Map.copyOf(codeBiases);
        }

        /** The bias of a Galileo satellite's E1, E5a or E5b, m: that of the pilot, or failing that of another component. */
        public OptionalDouble codeBias(Signal signal) {
            List<String> codes = switch (signal.name()) {
                case "e1b" -> List.of("1C", "1X", "1B");
                case "e5a" -> List.of("5Q", "5X", "5I");
                case "e5b" -> List.of("7Q", "7X", "7I");
                default -> List.of();
            };
            return codes.stream()
                    .filter(codeBiases::containsKey)
                    .mapToDouble(codeBiases::get)
                    .findFirst();
        }
    }

    /** Why there is nothing to apply. */
    enum Lack implements HasOffer {
        /** No message that is valid then has its clock. */
        NO_CLOCK("no valid clock correction"),
        /** No valid orbit correction has the mask and IOD set of a valid clock. */
        NO_ORBIT("no valid orbit correction for its clock"),
        /** The latest clock or orbit has no value. */
        NOT_AVAILABLE("sent as not available"),
        /** The latest clock bars the satellite. */
        DO_NOT_USE("sent as do not use"),
        /** The latest clock was sent in test mode. */
        TEST_MODE("the service is in test mode"),
        /** A {@link HasStop} has discarded the messages. */
        STOPPED("the service's status is don't use"),
        /** The corrections name a set that is not at hand, or is in conflict. It takes a constellation to know this. */
        NO_SET("the I/NAV set that is corrected is missing"),
        /** The satellite is under a warning. It takes a constellation to know this. */
        UNHEALTHY("unhealthy or without a SISA");

        private final String words;

        Lack(String words) {
            this.words = words;
        }

        /** The reason in words. */
        @Override
        public String toString() {
            return words;
        }
    }
}
