package org.galnav.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.galnav.api.input.Archive;
import org.jspecify.annotations.Nullable;

/** The files of a zip archive in their stored order. */
final class ZipMembers extends ZipInputStream implements Archive {
    private static final int MARK_BYTES = 4;
    /** The directory after the last member, or the end record of an empty archive. */
    private static final Set<String> END_MARKS = Set.of("PK\1\2", "PK\5\6");

    private static final String MEMBER_MARK = "PK\3\4";

    /** Names that are not flagged as UTF-8 are in some code page, and Latin-1 refuses none. */
    private ZipMembers(InputStream packed) {
        super(packed, StandardCharsets.ISO_8859_1);
    }

    static Archive of(InputStream packed) {
        return new ZipMembers(packed);
    }

    /** The JDK takes anything that is no whole member's header for the end, which would lose the rest in silence. */
    @Override
    public @Nullable Member next() throws IOException {
        closeEntry();
        String mark = peekMark();
        if (END_MARKS.contains(mark)) {
            return null;
        }
        if (mark.length() == MARK_BYTES && !mark.equals(MEMBER_MARK)) {
            throw new ZipException("neither a member nor the directory comes next");
        }
        ZipEntry entry = getNextEntry();
        if (entry == null) {
            throw new EOFException();
        }
        return new Member(entry.getName(), this);
    }

    private String peekMark() throws IOException {
        byte[] mark = in.readNBytes(MARK_BYTES);
        ((PushbackInputStream) in).unread(mark);
        return new String(mark, StandardCharsets.ISO_8859_1);
    }
}
