package org.galnav.api.correction;

import java.util.Map;

/** What the service offers for one satellite at one time. */
public sealed interface InForce {

    /**
     * An orbit and a clock correction that belong together, both with values.
     *
     * @param position the correction of the orbit, which names the set
     * @param clockMetres the correction of the clock
     * @param codeBiases the biases that are available, m, by RINEX's band and attribute, such as {@code 1C}
     */
    record Corrections(Correction.Position position, double clockMetres, Map<String, Double> codeBiases)
            implements InForce {

        /** Copies the biases. */
        public Corrections {
            codeBiases = Map.copyOf(codeBiases);
        }
    }

    /** Why there is nothing to apply. */
    enum Lack implements InForce {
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
        STOPPED("the service's status is don't use");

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
