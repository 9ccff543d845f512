package org.galnav.api.record;

import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;

/**
 * Says that one source heard a record again and again, without a gap. Records say what was sent; this says for how long.
 *
 * @param record a {@link SatelliteStatus}, an {@link Ephemeris} or system data, dated by when this stretch began
 * @param source the file or live source
 * @param until when it was last heard. Live, that lags by up to {@link #REFRESH_SECONDS} and one sub-frame
 */
public record Reception(NavRecord record, String source, GstTime until) implements NavRecord {
    /** How often a stretch that goes on is published anew, s. */
    public static final int REFRESH_SECONDS = 300;

    /** A set is named only once it is this far past its toe, s: most are replaced sooner. */
    public static final int SET_AGE_SECONDS = 1800;

    /** Refuses a record without a time. */
    public Reception {
        if (record.origin().time() == null) {
            throw new IllegalArgumentException("a reception needs the time at which it began");
        }
    }

    @Override
    public Origin origin() {
        return record.origin();
    }

    /** From when it was first heard to when it was last. */
    public TimeSpan span() {
        return TimeSpan.at(Objects.requireNonNull(origin().time())).union(TimeSpan.at(until));
    }

    @Override
    public Object key() {
        return new Key(record.getClass(), record.key(), origin(), source);
    }

    /** The longer one. */
    @Override
    public NavRecord merge(NavRecord same) {
        return ((Reception) same).until.isAfter(until) ? same : this;
    }
}
