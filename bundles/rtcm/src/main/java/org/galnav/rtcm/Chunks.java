package org.galnav.rtcm;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.input.InputReader;
import org.jspecify.annotations.Nullable;

/**
 * Takes the chunk marks out of a caster's reply that was saved as it came, where they cut through most messages. Any other
 * source, one that begins with neither an HTTP header nor a mark, is passed on as it is.
 */
final class Chunks implements InputReader {
    private static final Pattern START = Pattern.compile(
            "HTTP/1\\.1 200 [ -~\\r\\n]*?chunked[ -~\\r\\n]*?\\r\\n(?=\\r\\n)|(?=\\p{XDigit}{1,6}\\r\\n)");
    private static final Pattern MARK = Pattern.compile("(?:\\r\\n)?(\\p{XDigit}{1,6})\\r\\n");
    private static final Pattern MARK_AFTER_DAMAGE = Pattern.compile("\\r\\n(\\p{XDigit}{1,6})\\r\\n");
    private static final int LONGEST_HEADER = 4096;
    private static final int LONGEST_MARK = 10;

    private final InputReader next;
    private @Nullable Boolean chunked;
    private ByteBuffer joined = ByteBuffer.allocate(0);
    private int left;
    private boolean damaged;

    Chunks(InputReader next) {
        this.next = next;
    }

    @Override
    public void read(ByteBuffer data, boolean last) {
        if (chunked == null) {
            chunked = begin(data, last);
        }
        if (Boolean.TRUE.equals(chunked)) {
            joined = ByteBuffer.allocate(joined.remaining() + data.remaining()).put(joined);
            join(data, last);
            next.read(joined.flip(), last);
        } else if (chunked != null) {
            next.read(data, last);
        }
    }

    /** Null while more bytes could change the answer. */
    private static @Nullable Boolean begin(ByteBuffer data, boolean last) {
        Matcher start = START.matcher(text(data, LONGEST_HEADER));
        if (start.lookingAt()) {
            data.position(data.position() + start.end());
            return true;
        }
        return (start.hitEnd() && !last && data.remaining() < LONGEST_HEADER) ? null : false;
    }

    /** After damage, bytes pass for data until the next mark; the frames' own check reports what that cost. */
    private void join(ByteBuffer data, boolean last) {
        while (data.hasRemaining()) {
            if (left > 0) {
                joined.put(data.get());
                left--;
                continue;
            }
            Matcher mark = (damaged ? MARK_AFTER_DAMAGE : MARK).matcher(text(data, LONGEST_MARK));
            boolean found = mark.lookingAt();
            if (!found && mark.hitEnd() && !last) {
                return;
            }
            damaged = !found;
            left = found ? Integer.parseInt(mark.group(1), 16) : 1;
            data.position(data.position() + (found ? mark.end() : 0));
        }
    }

    private static String text(ByteBuffer data, int most) {
        return new String(
                data.array(),
                data.arrayOffset() + data.position(),
                Math.min(most, data.remaining()),
                StandardCharsets.ISO_8859_1);
    }
}
