package org.galnav.api.simulation;

import java.util.Collection;
import java.util.Iterator;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ProviderType;

/** Turns navigation data into the symbols that satellites would send. */
@ProviderType
public interface Transmitter {
    /** A Walker 24/3/1 constellation, E01 to E24, for any time. */
    BroadcastPlan nominal();

    /**
     * Sends each record from the time at which it was first sent. Without almanacs they are made from the ephemerides,
     * and without ephemerides those are made from the almanacs.
     *
     * @throws NoResultException if there are neither
     */
    BroadcastPlan replay(Collection<? extends NavRecord> records);

    /**
     * The stream of one channel, made as it is read, for one thread at a time.
     *
     * @throws GalnavException if no installed format can send the signal; the iterator throws it too, if the plan has
     *     nothing that can be sent
     */
    Iterator<SentUnit> transmit(BroadcastPlan plan, Transmission transmission);
}
