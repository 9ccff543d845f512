package org.galnav.api.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Writes transmitted symbols as a receiver would have recorded them. Among services of one name, the one with the highest
 * {@code service.ranking} is used.
 */
@ConsumerType
public interface RecordingWriter {
    /** The ending of its files, in lower case, such as {@code nav}. */
    String name();

    /** How many channels such a receiver has. */
    default int usualChannels() {
        return 1;
    }

    /** The ending of a second file that belongs beside the recording. */
    default Optional<String> companion() {
        return Optional.empty();
    }

    /**
     * Writes a whole recording. The streams are flushed, and left open.
     *
     * @param units gives a channel's stream, as {@link Transmitter#transmit} does
     * @param companion null if the recording must stand alone
     * @throws GalnavException if this kind of file cannot hold the channels
     */
    void write(
            List<Transmission> channels,
            Function<Transmission, Iterator<SentUnit>> units,
            OutputStream out,
            @Nullable OutputStream companion)
            throws IOException;
}
