package org.galnav.decoder.reading;

import org.galnav.api.Bits;
import org.galnav.decoder.stream.Place;

/**
 * The bits that were decoded at a place.
 *
 * @param valid whether they are held to be the page that was sent
 * @param suggestsSlip whether they may be the image of a page that slipped just after its sync pattern
 */
public record Reading(Place place, Bits bits, boolean valid, boolean rescued, boolean suggestsSlip) {
    public Reading(Place place, Bits bits, boolean valid, boolean rescued) {
        this(place, bits, valid, rescued, false);
    }

    public long start() {
        return place.start();
    }

    public Reading rejected() {
        return new Reading(place, bits, false, false);
    }
}
