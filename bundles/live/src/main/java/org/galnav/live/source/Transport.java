package org.galnav.live.source;

import org.galnav.live.task.Worker;

/** One way in which a source's data arrives. It is closed once its thread has ended. */
public interface Transport extends Worker.Step {
    /** The size of one read. Small enough that a fast source does not keep the others waiting. */
    int BLOCK_BYTES = 16 << 10;

    default void close() {}
}
