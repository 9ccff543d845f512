package org.galnav.orbit.hatanaka;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;
import org.osgi.service.component.annotations.Component;

/** Compact RINEX 1 and 3, which hold observations in RINEX 2, and 3 or 4. */
@Component(property = "service.ranking:Integer=-1")
public final class HatanakaUnpacker implements Unpacker {
    @Override
    public String name() {
        return "Hatanaka";
    }

    @Override
    public boolean recognises(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).contains(CompactLines.FIRST_LABEL);
    }

    @Override
    public Archive open(InputStream packed) {
        return Archive.of(Expansion.of(packed));
    }
}
