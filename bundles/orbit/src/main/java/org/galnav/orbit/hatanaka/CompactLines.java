package org.galnav.orbit.hatanaka;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a compact file. Blank ones count, and one without its end would give wrong numbers, so it is cut. */
final class CompactLines {
    static final String FIRST_LABEL = "CRINEX VERS   / TYPE";

    private static final int MAX_COLUMNS = 4096;
    /** Old transfers leave it at the end of a file. */
    private static final int CTRL_Z = 0x1A;

    private final InputStream bytes;
    private final StringBuilder line = new StringBuilder();
    private boolean afterCarriageReturn;
    private long number;

    CompactLines(InputStream bytes) {
        this.bytes = new BufferedInputStream(bytes);
    }

    /** The next line, or null at the end. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        number++;
        for (int next = bytes.read(); next >= 0; next = bytes.read()) {
            boolean sameEnd = next == '\n' && afterCarriageReturn;
            afterCarriageReturn = next == '\r';
            if (next == '\n' || next == '\r') {
                if (!sameEnd) {
                    return line.toString().stripTrailing();
                }
            } else if (line.length() == MAX_COLUMNS) {
                throw damage("longer than the limit of " + MAX_COLUMNS + " characters");
            } else if (next != CTRL_Z) {
                line.append((char) next);
            }
        }
        if (!line.isEmpty()) {
            throw new EOFException();
        }
        return null;
    }

    /** The next line, which must be there. */
    String require() throws IOException {
        String next = next();
        if (next == null) {
            throw new EOFException();
        }
        return next;
    }

    /** That of the line read last, from 1. */
    long number() {
        return number;
    }

    IOException damage(String cause) {
        return new IOException("line " + number + ": " + cause);
    }
}
