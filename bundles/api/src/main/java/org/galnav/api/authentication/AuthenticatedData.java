package org.galnav.api.authentication;

import java.util.List;
import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/**
 * The bits of one satellite that tags have proved. It is published again as more tags cover it.
 *
 * @param satellite whose data it is
 * @param adkd the kind of tag: 0 for words 1 to 5, 12 for the same with a key five minutes later, 4 for time offsets
 * @param data the bits that the tags cover
 * @param sent from the start of the first sub-frame that a tag covers to the end of the last
 * @param tags how many tags proved it
 * @param fresh whether the host's clock showed that data and tags came before their key was public; never in a recording
 * @param origin its time is when the proof was complete
 */
public record AuthenticatedData(
        Satellite satellite, int adkd, Bits data, TimeSpan sent, int tags, boolean fresh, Origin origin)
        implements NavRecord {
    private static final int TIMING_ADKD = 4;
    private static final int IOD_BITS = 10;

    /** The issue of the ephemeris; empty for time offsets. */
    public OptionalInt iodNav() {
        return adkd == TIMING_ADKD ? OptionalInt.empty() : OptionalInt.of((int) data.unsigned(0, IOD_BITS));
    }

    @Override
    public Object key() {
        return List.of(satellite, adkd, data, origin);
    }

    /** The one with more tags. */
    @Override
    public NavRecord merge(NavRecord same) {
        return ((AuthenticatedData) same).tags > tags ? same : this;
    }
}
