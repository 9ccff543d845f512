package org.galnav.api.pipeline;

import org.galnav.api.GalnavException;
import org.galnav.api.input.InputSink;
import org.osgi.annotation.versioning.ProviderType;

/** A source whose data is pushed: bytes for an input to read, or symbols and pages directly. */
@ProviderType
public interface Feed extends InputSink, AutoCloseable {
    /**
     * The next bytes of the source. The array is not kept.
     *
     * @throws GalnavException if the source is of no known kind, or cannot be read on
     */
    void bytes(byte[] data, int offset, int count);

    /** Marks a break in the bytes, such as a lost connection, so that a message cut short is not joined to the next. */
    void interrupt();

    /** Ends the source and decodes what is left of it. */
    @Override
    void close();
}
