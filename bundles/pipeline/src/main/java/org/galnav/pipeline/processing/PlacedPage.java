package org.galnav.pipeline.processing;

import java.util.Comparator;
import org.galnav.api.Satellite;
import org.galnav.api.page.Page;

/** A page with its place in time, ns. */
record PlacedPage(Page page, long place) {
    /** Pages of one instant are ordered by what they are, so that the order of files changes nothing. */
    static final Comparator<PlacedPage> ORDER = (one, other) -> {
        int byTime = Long.compare(one.place, other.place);
        if (byTime != 0 || one.page.start() == null || other.page.start() == null) {
            return byTime != 0 ? byTime : Boolean.compare(one.page.start() == null, other.page.start() == null);
        }
        int bySatellite = Integer.compare(one.svid(), other.svid());
        return bySatellite != 0
                ? bySatellite
                : one.page.channel().source().compareTo(other.page.channel().source());
    };

    private int svid() {
        Satellite satellite = page.channel().satellite();
        return satellite == null ? 0 : satellite.svid();
    }
}
