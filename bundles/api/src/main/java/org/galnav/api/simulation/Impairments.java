package org.galnav.api.simulation;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What goes wrong on a channel besides noise.
 *
 * @param chances the probability of each kind, from 0 to 1; a kind that is absent never happens
 * @param burstSymbols the length of a {@link Kind#BURST}
 */
public record Impairments(Map<Kind, Double> chances, int burstSymbols) {
    /** Noise alone. */
    public static final Impairments NONE = new Impairments(Map.of(), 1);

    /** Copies the probabilities, and refuses what is none. */
    public Impairments {
        chances = Collections.unmodifiableMap(new TreeMap<>(chances));
        for (double chance : chances.values()) {
            if (!(chance >= 0 && chance <= 1)) {
                throw new IllegalArgumentException("a probability is from 0 to 1, not " + chance);
            }
        }
        if (burstSymbols < 1) {
            throw new IllegalArgumentException("a burst has at least one symbol, not " + burstSymbols);
        }
    }

    /** The first two befall a sync pattern, and the others a page. */
    public enum Kind {
        /** One to three symbols of the pattern are wrong. */
        DAMAGED_SYNC,
        /** Random symbols stand in the pattern's place. */
        MISSING_SYNC,
        /** The page's coded symbols hold the pattern too, at the same place in every such page. */
        PLANTED_SYNC,
        /** The polarity reverses at a random symbol, and stays so. */
        FLIP,
        /** Up to a quarter of a unit's symbols are lost or inserted at a random place. */
        SLIP,
        /** Consecutive symbols are inverted from a random place on. */
        BURST
    }
}
