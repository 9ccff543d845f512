package org.galnav.api.input;

import java.nio.ByteBuffer;
import org.galnav.api.GalnavException;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one source. The caller keeps the bytes that are not consumed, so a reader can be replaced without loss. */
@ConsumerType
public interface InputReader {
    /** The most bytes that a reader may leave unconsumed, and so the longest message or line. */
    int MAX_MESSAGE_BYTES = 16 << 20;

    /**
     * Consumes the whole messages in a buffer and leaves its position at the first byte that it needs again. Damage
     * goes to {@link InputSink#problem}, and reading goes on.
     *
     * @param data backed by an array; the reader may set its byte order
     * @param last whether nothing follows, so that everything must be consumed
     * @throws GalnavException if the rest of the source cannot be read; the caller adds the source's name
     */
    void read(ByteBuffer data, boolean last);
}
