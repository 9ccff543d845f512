package org.galnav.live.source;

import org.galnav.api.GalnavException;
import org.galnav.api.live.LiveDecoder;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.live.task.TaskState;
import org.jspecify.annotations.Nullable;

/** A stream's way into the live run. A feed that cannot be read on is replaced, so that the stream gets a new chance. */
final class Inlet implements AutoCloseable {
    private final LiveDecoder decoder;
    private final String name;
    private final DecodeOptions options;
    private final TaskState state;
    private @Nullable Feed feed;

    Inlet(LiveDecoder decoder, String name, DecodeOptions options, TaskState state) {
        this.decoder = decoder;
        this.name = name;
        this.options = options;
        this.state = state;
    }

    void bytes(byte[] data, int count) {
        if (feed == null) {
            feed = decoder.open(name, options);
        }
        try {
            feed.bytes(data, 0, count);
        } catch (GalnavException e) {
            close();
            state.trouble(e);
        }
    }

    /** What comes next does not continue what came before. */
    void interrupt() {
        if (feed != null) {
            feed.interrupt();
        }
    }

    @Override
    public void close() {
        Feed last = feed;
        feed = null;
        try {
            if (last != null) {
                last.close();
            }
        } catch (GalnavException e) {
            state.trouble(e);
        }
    }
}
