package org.galnav.archive;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The first bytes of a kind of file. */
final class Signature {
    private Signature() {}

    /** Whether the bytes, as Latin-1, are the magic ones and then match a pattern, which plain files never reach. */
    static boolean begins(byte[] head, String magic, String pattern) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return text.startsWith(magic)
                && Pattern.compile(pattern, Pattern.DOTALL)
                        .matcher(text.substring(magic.length()))
                        .lookingAt();
    }
}
