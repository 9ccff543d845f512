package org.galnav.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;
import org.osgi.service.component.annotations.Component;

/** bzip2, also in the several streams that parallel compressors write. */
@Component(property = "service.ranking:Integer=-1")
public final class Bzip2Unpacker implements Unpacker {
    @Override
    public String name() {
        return "bzip2";
    }

    @Override
    public Optional<String> suffix() {
        return Optional.of(".bz2");
    }

    /** The block size is followed by the mark of a block, or of the end. */
    @Override
    public boolean recognises(byte[] head) {
        return Signature.begins(head, "BZh", "[1-9](?:1AY&SY|\\x17rE8P)");
    }

    @Override
    public Archive open(InputStream packed) throws IOException {
        return Archive.of(Decompressed.bzip2(packed));
    }
}
