package org.galnav.input.gnsssdr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;

/** Finds a protocol's records among damage. They have no sync bytes, so each is known by its content. */
final class RecordReader implements InputReader {
    /** The length of a record that needs more bytes to be judged. */
    static final int INCOMPLETE = -1;

    private static final int SEARCHED_BYTES = 1024;
    private static final int IN_A_ROW = 3;

    private final Layout layout;
    private final InputSink sink;
    private final Outlet outlet;
    private final Handler handler;
    private long consumed;
    private long endOfLast;

    RecordReader(Layout layout, InputSink sink, Outlet outlet, Handler handler) {
        this.layout = layout;
        this.sink = sink;
        this.outlet = outlet;
        this.handler = handler;
    }

    /** Certain if a few records follow each other near the start. */
    static Recognition recognise(Layout layout, byte[] head) {
        ByteBuffer data = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int found = 0;
        int end = 0;
        for (int at = 0; at < Math.min(head.length, SEARCHED_BYTES) && found < IN_A_ROW; ) {
            int length = layout.length(data, at);
            if (length > 0) {
                found = at == end || layout.mayStandBetween(at - end) ? found + 1 : 1;
                end = at + length;
            }
            at += Math.max(1, length);
        }
        return found == IN_A_ROW ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public void read(ByteBuffer data, boolean last) {
        data.order(ByteOrder.LITTLE_ENDIAN);
        long origin = consumed - data.position();
        int at = data.position();
        while (at < data.limit()) {
            int length = layout.length(data, at);
            if (length == INCOMPLETE && !last) {
                break;
            }
            if (length > 0) {
                passOver(origin + at, "are damaged, and passed over");
                endOfLast = origin + at + length;
                handler.take(data, at, length);
            }
            at += Math.max(1, length);
        }
        data.position(at);
        consumed = origin + at;
        if (last) {
            end();
        }
        outlet.flush();
    }

    /** A receiver that is stopped leaves a part of a record, which is no fault. */
    private void end() {
        if (consumed - endOfLast > layout.longest()) {
            passOver(consumed, "at the end are no records");
        } else if (!layout.mayStandBetween(consumed - endOfLast)) {
            outlet.skipped("byte after the last whole record", consumed - endOfLast);
        }
        handler.end();
    }

    private void passOver(long to, String what) {
        if (to > endOfLast && !layout.mayStandBetween(to - endOfLast)) {
            sink.problem("byte " + endOfLast, (to - endOfLast) + " bytes " + what);
        }
    }

    interface Layout {
        /** The length of the record here, 0 if there is none, or {@link #INCOMPLETE}. */
        int length(ByteBuffer data, int at);

        int longest();

        /** Whether so many bytes between two records are as they should be. */
        default boolean mayStandBetween(long bytes) {
            return false;
        }
    }

    interface Handler {
        void take(ByteBuffer data, int at, int length);

        void end();
    }
}
