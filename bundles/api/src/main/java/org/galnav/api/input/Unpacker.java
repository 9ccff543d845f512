package org.galnav.api.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One kind of compression or archive. The pipeline takes off layer after layer before any {@link Input} sees a file, and
 * keeps the limits on nesting and expansion. Every command binds every unpacker, so one loads its library only in
 * {@link #open}.
 */
@ConsumerType
public interface Unpacker {
    /** How many bytes {@link #recognises} gets, unless the stream is shorter. */
    int HEAD_BYTES = 512;

    /** Its name in messages, such as {@code bzip2}. */
    String name();

    /** What it usually adds to a file's name, such as {@code .bz2}. It only serves to find companion files. */
    default Optional<String> suffix() {
        return Optional.empty();
    }

    /** Whether a stream that begins with these bytes is of this kind. */
    boolean recognises(byte[] head);

    /**
     * Starts unpacking. Data that ends too early is an {@link java.io.EOFException}, here or on reading.
     *
     * @param packed from its first byte on; closing it does nothing
     */
    Archive open(InputStream packed) throws IOException;
}
