package org.galnav.archive;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** A stream of Commons Compress, read bytewise since its block reads lose all that came before a fault. */
final class Decompressed extends InputStream {
    private final InputStream packed;
    private final InputStream library;
    private @Nullable IOException fault;

    private Decompressed(InputStream packed, Library library) throws IOException {
        this.packed = new BufferedInputStream(packed);
        try {
            this.library = library.open(this.packed);
        } catch (IOException e) {
            throw cutOrDamaged(e);
        }
    }

    static InputStream bzip2(InputStream packed) throws IOException {
        return new Decompressed(packed, bytes -> new BZip2CompressorInputStream(bytes, true));
    }

    static InputStream unixCompress(InputStream packed) throws IOException {
        return new Decompressed(packed, ZCompressorInputStream::new);
    }

    @Override
    public int read() throws IOException {
        if (fault != null) {
            throw fault;
        }
        try {
            return library.read();
        } catch (IOException e) {
            fault = cutOrDamaged(e);
            throw fault;
        }
    }

    /** A fault ends the block, and the next read meets it again. */
    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        return super.read(bytes, offset, count);
    }

    @Override
    public void close() throws IOException {
        library.close();
    }

    /** The library throws the same for both. */
    private IOException cutOrDamaged(IOException failure) {
        try {
            return packed.read() < 0 ? new EOFException() : failure;
        } catch (IOException outerFault) {
            return outerFault;
        }
    }

    private interface Library {
        InputStream open(InputStream packed) throws IOException;
    }
}
