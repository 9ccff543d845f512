package org.galnav.input.gnsssdr;

import org.galnav.api.input.InputSink;
import org.galnav.api.page.Channel;
import org.jspecify.annotations.Nullable;

/** Gathers the symbols of successive records into blocks, in the order of the source. */
final class Outlet {
    private final InputSink sink;
    private final byte[] block = new byte[1 << 14];
    private @Nullable Channel channel;
    private int count;

    Outlet(InputSink sink) {
        this.sink = sink;
    }

    void add(Channel to, byte symbol) {
        if (count == block.length || !to.equals(channel)) {
            flush();
            channel = to;
        }
        block[count++] = symbol;
    }

    void skipped(String reason, long number) {
        if (number > 0) {
            sink.skipped(reason, number);
        }
    }

    void flush() {
        if (channel != null && count > 0) {
            sink.symbols(channel, block, 0, count);
            count = 0;
        }
    }
}
