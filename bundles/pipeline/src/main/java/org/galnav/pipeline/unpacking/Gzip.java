package org.galnav.pipeline.unpacking;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;

/** The one compression that needs no further bundle. */
final class Gzip implements Unpacker {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final byte[] MAGIC = {0x1F, (byte) 0x8B, 8};

    @Override
    public String name() {
        return "gzip";
    }

    @Override
    public Optional<String> suffix() {
        return Optional.of(".gz");
    }

    @Override
    public boolean recognises(byte[] head) {
        return Layer.begins(head, MAGIC);
    }

    @Override
    public Archive open(InputStream packed) throws IOException {
        return Archive.of(new GZIPInputStream(packed, BUFFER_BYTES));
    }
}
