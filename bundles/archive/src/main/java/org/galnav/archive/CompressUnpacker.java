package org.galnav.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;
import org.osgi.service.component.annotations.Component;

/** Unix compress. It has neither a checksum nor a mark at its end, so some damage shows only in what it holds. */
@Component(property = "service.ranking:Integer=-1")
public final class CompressUnpacker implements Unpacker {
    @Override
    public String name() {
        return "Unix compress";
    }

    @Override
    public Optional<String> suffix() {
        return Optional.of(".Z");
    }

    /** The third byte is the block mode with codes of 12 to 16 bits. */
    @Override
    public boolean recognises(byte[] head) {
        return Signature.begins(head, "\037\235", "[\\x8C-\\x90]");
    }

    @Override
    public Archive open(InputStream packed) throws IOException {
        return Archive.of(Decompressed.unixCompress(packed));
    }
}
