package org.galnav.pipeline.run;

import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Joins the two halves of the work on a file or stream. Decoding, from bytes to pages with their time and sender, touches
 * nothing that sources share, and leaves all else as steps. Those are delivered in order under the session's lock. No step
 * acts back on the decoding, so it makes no difference which thread decodes, or how far ahead.
 *
 * <p>Whoever decodes never waits for the session's lock, so a listener may call its session.
 */
public final class Handover {
    private final Object session;
    private final boolean crossesThreads;
    /** Fair, so that a busy source lets in whoever asks for its counts. */
    private final Lock decoding = new ReentrantLock(true);

    private final Queue<Steps> ready = new ConcurrentLinkedQueue<>();
    private final AtomicLong readyBytes = new AtomicLong();
    private Steps open = new Steps();

    /**
     * A step whose data waits as bytes. Objects that wait would keep the garbage collector busy, and are slow to fetch
     * from another core.
     */
    public interface PackedStep {
        void take(ByteBuffer packed);
    }

    /** {@code session} is the monitor that guards what the sources share. */
    public Handover(Object session, boolean crossesThreads) {
        this.session = session;
        this.crossesThreads = crossesThreads;
    }

    /** Whether one thread decodes and another delivers. */
    public boolean crossesThreads() {
        return crossesThreads;
    }

    /** Does some decoding, or looks at its state. */
    public <T> T get(Supplier<T> work) {
        decoding.lock();
        try {
            return work.get();
        } finally {
            if (open.bytes() > 0) {
                readyBytes.addAndGet(open.bytes());
                ready.add(open);
                open = new Steps();
            }
            decoding.unlock();
        }
    }

    public void decode(Runnable work) {
        get(() -> {
            work.run();
            return work;
        });
    }

    /** What was decoded before a failure is delivered too. */
    public void decodeAndDeliver(Runnable work) {
        try {
            decode(work);
        } finally {
            deliver();
        }
    }

    /** Leaves a step, while decoding. */
    public void later(Runnable step) {
        later(step, 0);
    }

    /** Leaves a step that holds so many bytes more than a page. */
    public void later(Runnable step, int bytes) {
        open.add(step, bytes);
    }

    /** Leaves a step, and returns where to write its data at once. */
    public ByteBuffer laterPacked(PackedStep step, int maxBytes) {
        return open.add(step, maxBytes);
    }

    /** About how much memory the steps hold that wait for delivery. */
    public long readyBytes() {
        return readyBytes.get();
    }

    /** Takes all steps that are ready. If one throws, the rest stay. */
    public void deliver() {
        while (!ready.isEmpty()) {
            deliverSome();
        }
    }

    /** Takes the steps that one piece of decoding left. */
    public void deliverSome() {
        synchronized (session) {
            Steps steps = ready.peek();
            if (steps != null) {
                steps.take();
                forget(steps);
            }
        }
    }

    /** Drops the steps that are ready. */
    public void discard() {
        synchronized (session) {
            ready.forEach(this::forget);
        }
    }

    private void forget(Steps steps) {
        if (ready.remove(steps)) {
            readyBytes.addAndGet(-steps.bytes());
        }
    }
}
