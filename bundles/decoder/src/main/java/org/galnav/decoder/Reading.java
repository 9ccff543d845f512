package org.galnav.decoder;

import org.galnav.api.Bits;

/** The bits that were decoded at a place, and whether they are held to be the page that was sent. */
record Reading(Place place, Bits bits, boolean valid, boolean rescued) {
    long start() {
        return place.start();
    }

    Reading rejected() {
        return new Reading(place, bits, false, false);
    }
}
