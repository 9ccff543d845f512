package org.galnav.api.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads text a line at a time, whether lines end in LF, CR LF or CR. It passes over blank lines, counts titles and
 * {@code #} comments, and reports damage with its line number.
 */
public final class LineReader implements InputReader {
    /** The longest line. A longer one is reported and passed over. */
    public static final int MAX_LINE_BYTES = 8 << 20;

    private static final int BLOCK_BYTES = 1 << 16;

    private final BiConsumer<String, String> problems;
    private final Runnable titles;
    private final Handler handler;
    private long number = 1;
    private int searched;
    private boolean afterCarriageReturn;
    private boolean overlong;
    private boolean inTitle = true;

    /** A reader that gives lines to a handler, and tells a sink of those that the handler does not take. */
    public LineReader(InputSink sink, Handler handler) {
        this(sink::problem, () -> sink.skipped("title or comment line", 1), handler);
    }

    private LineReader(BiConsumer<String, String> problems, Runnable titles, Handler handler) {
        this.problems = problems;
        this.titles = titles;
        this.handler = handler;
    }

    /** Reads text that is not navigation data to its end, and tells of each problem with its place and cause. */
    public static void readAll(InputStream text, Handler handler, BiConsumer<String, String> problems)
            throws IOException {
        LineReader reader = new LineReader(problems, () -> {}, handler);
        ByteBuffer data = ByteBuffer.allocate(BLOCK_BYTES);
        int count;
        while ((count = text.read(data.array(), data.position(), data.remaining())) >= 0) {
            reader.read(data.limit(data.position() + count).rewind(), false);
            data = data.remaining() < data.capacity()
                    ? data.compact()
                    : ByteBuffer.allocate(2 * data.capacity()).put(data);
        }
        reader.read(data.flip(), true);
    }

    @Override
    public void read(ByteBuffer data, boolean last) {
        byte[] bytes = data.array();
        int start = data.arrayOffset() + data.position();
        int limit = data.arrayOffset() + data.limit();
        for (int at = start + searched; at < limit; at++) {
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                if (bytes[at] == '\r' || at > start || !afterCarriageReturn) {
                    endLine(bytes, start, at);
                }
                afterCarriageReturn = bytes[at] == '\r';
                start = at + 1;
            }
        }
        if (last && (start < limit || overlong)) {
            endLine(bytes, start, limit);
            start = limit;
        } else if (limit - start > MAX_LINE_BYTES) {
            overlong = true;
            afterCarriageReturn = false;
            start = limit;
        }
        searched = limit - start;
        data.position(start - data.arrayOffset());
        if (last) {
            handler.end();
        }
    }

    private void endLine(byte[] bytes, int start, int end) {
        if (overlong || end - start > MAX_LINE_BYTES) {
            problems.accept("line " + number, "longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MiB");
        } else {
            take(Line.of(number, new String(bytes, start, end - start, StandardCharsets.UTF_8)));
        }
        overlong = false;
        number++;
    }

    private void take(Line line) {
        if (line.isBlank()) {
            return;
        }
        try {
            if (handler.take(line)) {
                inTitle = false;
            } else if (inTitle || line.text().stripLeading().startsWith("#")) {
                titles.run();
            } else {
                problems.accept(line.place(), "not a line of this kind of file");
            }
        } catch (DamageException e) {
            inTitle = false;
            problems.accept(line.place(), String.valueOf(e.getMessage()));
        }
    }

    /** Makes sense of the lines of one kind of file. */
    @ConsumerType
    @FunctionalInterface
    public interface Handler {
        /**
         * Takes a line that is not blank.
         *
         * @return false if it bears no likeness to this kind's lines, as a title does
         * @throws DamageException if it is of this kind and cannot be used
         */
        boolean take(Line line);

        /** The text has ended or broken off. */
        default void end() {}
    }
}
