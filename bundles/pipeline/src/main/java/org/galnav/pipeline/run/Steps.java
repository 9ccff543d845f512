package org.galnav.pipeline.run;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;

/** The steps that one piece of decoding leaves, in order, and the data of those that are packed. */
final class Steps {
    /** What a step holds if that is a page, or less. */
    private static final int STEP_BYTES = 200;

    /** Blocks are added as they fill, so nothing is copied and little is left empty. */
    private static final int BLOCK_BYTES = 1 << 12;

    /** What the places of a block's steps take in the queue. */
    private static final int PLACES_BYTES = BLOCK_BYTES / 8;

    private static final ByteBuffer NO_BLOCK = ByteBuffer.allocate(0);

    /** Steps of either kind, and before the packed ones each new block. */
    private final Queue<Object> queue = new ArrayDeque<>();

    private ByteBuffer writing = NO_BLOCK;
    private ByteBuffer reading = NO_BLOCK;
    private long bytes;

    void add(Runnable step, int moreBytes) {
        queue.add(step);
        bytes += STEP_BYTES + moreBytes;
    }

    /** Returns where to write the step's data. */
    ByteBuffer add(Handover.PackedStep step, int maxBytes) {
        if (writing.remaining() < maxBytes) {
            writing = ByteBuffer.allocate(Math.max(BLOCK_BYTES, maxBytes));
            queue.add(writing);
            bytes += writing.capacity() + PLACES_BYTES;
        }
        queue.add(step);
        return writing;
    }

    /** About how much memory all that was added holds. */
    long bytes() {
        return bytes;
    }

    /** Takes the steps. If one throws, the rest stay. */
    void take() {
        for (Object next = queue.poll(); next != null; next = queue.poll()) {
            if (next instanceof Handover.PackedStep step) {
                step.take(reading);
            } else if (next instanceof ByteBuffer block) {
                reading = block.rewind();
            } else {
                ((Runnable) next).run();
            }
        }
    }
}
