package org.galnav.cli.locate;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.orbit.Observation;
import org.galnav.cli.orbit.SideFile;

/** A file that {@code locate} gets epochs from, once the navigation data is known. */
interface ObservationSource {
    SideFile file();

    /**
     * Gives its epochs in their order.
     *
     * @param leaps for a file in UTC
     * @param progress told of the stored bytes that have been read
     * @param failures told of what cannot be read; the epochs before that are kept
     */
    void read(
            LeapSeconds leaps, Consumer<Observation> epochs, LongConsumer progress, Consumer<GalnavException> failures);
}
