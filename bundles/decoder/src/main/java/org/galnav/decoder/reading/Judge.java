package org.galnav.decoder.reading;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.coding.PageEncoder;
import org.galnav.decoder.stream.Place;
import org.galnav.decoder.stream.SymbolWindow;
import org.galnav.decoder.stream.SyncPattern;
import org.jspecify.annotations.Nullable;

/** Decides whether decoded bits are a page that was sent. The less that speaks for the place, the more they must show. */
public final class Judge {
    /** Noise gives a page with this evidence at fewer than one place in 2<sup>40</sup>. */
    private static final int PROOF_BITS = 40;

    /** What a page with a short CRC must show even where everything else speaks for it. */
    private static final int PLAUSIBLE_BITS = 12;

    /** The share of a sync pattern that may be wrong, at a place where a page is due and at any other. */
    private static final double DUE_TOLERANCE = 0.15;

    private static final double SEARCH_TOLERANCE = 0.05;

    /** The symbols that a supposed slip must explain. */
    private static final double SLIP_GAIN = 0.9;

    /** Where the second symbol is inverted, an image has a whole column of the interleaver wrong. Noise hardly does. */
    private static final double IMAGE_ERRORS = 4.5;

    private final Framing framing;
    private final SymbolWindow window;
    private final SyncPattern sync;
    private final PageRules rules;
    private final PageEncoder encoder;
    private final @Nullable ListDecoder list;

    /** Whether a page has proved that the stream has this framing. A sync pattern cannot: formats share them. */
    private boolean proven;

    /** Without a list decoder, nothing is rescued. */
    public Judge(Framing framing, SymbolWindow window, SyncPattern sync, PageRules rules, @Nullable ListDecoder list) {
        this.framing = framing;
        this.window = window;
        this.sync = sync;
        this.rules = rules;
        this.encoder = new PageEncoder(framing);
        this.list = rules.hasLongCrc() ? list : null;
    }

    /** Judges the likeliest bits at a place where a page is due, and looks for others if they fail. */
    public Reading due(Place place, Bits bits) {
        Reading reading = rescued(checked(place, bits));
        if (rules.hasLongCrc()) {
            return requiring(0, reading);
        }
        return requiring(proven && sync.matches(place, DUE_TOLERANCE) ? PLAUSIBLE_BITS : PROOF_BITS, reading);
    }

    /** Judges the likeliest bits at a place that a search came upon. */
    public Reading found(Place place, Bits bits) {
        return requiring(PROOF_BITS, checked(place, bits));
    }

    /** As {@link #found}, but looks for other bits if these fail. */
    public Reading foundOrRescued(Place place, Bits bits) {
        return requiring(PROOF_BITS, rescued(checked(place, bits)));
    }

    /** Whether a valid reading may be the shifted or inverted image of a page that was sent a little way off. */
    public boolean doubts(Reading reading, boolean due) {
        double tolerance = due ? DUE_TOLERANCE : SEARCH_TOLERANCE;
        return rules.admitImages() && (reading.suggestsSlip() || !sync.matches(reading.place(), tolerance));
    }

    /** Notes a page that was accepted. */
    public void accepted(Reading reading) {
        proven |= reading.valid();
    }

    public Fit fit(Place place, Bits bits) {
        return new Fit(framing, encoder.encode(bits), window, place);
    }

    private Reading checked(Place place, Bits bits) {
        return new Reading(place, bits, rules.allow(bits), false);
    }

    private Reading rescued(Reading plain) {
        Bits bits =
                list != null && !plain.valid() ? list.decode(window, plain.place(), rules, ListDecoder.PATHS) : null;
        return bits == null ? plain : new Reading(plain.place(), bits, true, true);
    }

    /** Holds a reading against the symbols, where evidence is asked for or it could be another page's image. */
    private Reading requiring(int evidenceBits, Reading reading) {
        boolean shiftable = reading.valid() && rules.allowShifted(reading.bits());
        if (!reading.valid() || (evidenceBits == 0 && !shiftable)) {
            return reading;
        }
        Fit fit = fit(reading.place(), reading.bits());
        boolean image = shiftable && fit.wrongAtAnEnd() > IMAGE_ERRORS;
        if (image || (evidenceBits > 0 && !fit.proves(rules.freeBits() + evidenceBits))) {
            return reading.rejected();
        }
        boolean suggestsSlip = shiftable && fit.gainFromEarlySlip() > SLIP_GAIN;
        return new Reading(reading.place(), reading.bits(), true, reading.rescued(), suggestsSlip);
    }
}
