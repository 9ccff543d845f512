package org.galnav.archive;

import java.io.InputStream;
import org.galnav.api.input.Archive;
import org.galnav.api.input.Unpacker;
import org.osgi.service.component.annotations.Component;

/** Zip archives, other than the office documents that are packed so. */
@Component(property = "service.ranking:Integer=-1")
public final class ZipUnpacker implements Unpacker {
    @Override
    public String name() {
        return "zip";
    }

    @Override
    public boolean recognises(byte[] head) {
        return Signature.begins(
                head,
                "PK",
                "\\x05\\x06\\x00{4}|\\x03\\x04.\\x00.{24}(?!\\[Content_Types]|_rels/|docProps/|xl/|mimetype)");
    }

    @Override
    public Archive open(InputStream packed) {
        return ZipMembers.of(packed);
    }
}
