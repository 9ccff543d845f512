package org.galnav.decoder;

import org.galnav.api.Bits;

/**
 * The bits that were decoded at a place.
 *
 * @param valid whether they are held to be the page that was sent
 * @param suggestsSlip whether they may be the image of a page that slipped just after its sync pattern
 */
record Reading(Place place, Bits bits, boolean valid, boolean rescued, boolean suggestsSlip) {
    Reading(Place place, Bits bits, boolean valid, boolean rescued) {
        this(place, bits, valid, rescued, false);
    }

    long start() {
        return place.start();
    }

    Reading rejected() {
        return new Reading(place, bits, false, false);
    }
}
