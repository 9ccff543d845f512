package org.galnav.pipeline.run;

import java.util.ArrayDeque;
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
    /** What a step holds if that is a page, or less. */
    private static final int STEP_BYTES = 200;

    private final Object session;
    /** Fair, so that a busy source lets in whoever asks for its counts. */
    private final Lock decoding = new ReentrantLock(true);

    private final Queue<Batch> ready = new ConcurrentLinkedQueue<>();
    private final AtomicLong readyBytes = new AtomicLong();
    private Batch open = new Batch();

    /** {@code session} is the monitor that guards what the sources share. */
    public Handover(Object session) {
        this.session = session;
    }

    /** Does some decoding, or looks at its state. */
    public <T> T get(Supplier<T> work) {
        decoding.lock();
        try {
            return work.get();
        } finally {
            if (!open.steps.isEmpty()) {
                readyBytes.addAndGet(open.bytes);
                ready.add(open);
                open = new Batch();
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
        open.steps.add(step);
        open.bytes += STEP_BYTES + bytes;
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
            Batch batch = ready.peek();
            if (batch != null) {
                for (Runnable step = batch.steps.poll(); step != null; step = batch.steps.poll()) {
                    step.run();
                }
                forget(batch);
            }
        }
    }

    /** Drops the steps that are ready. */
    public void discard() {
        synchronized (session) {
            ready.forEach(this::forget);
        }
    }

    private void forget(Batch batch) {
        if (ready.remove(batch)) {
            readyBytes.addAndGet(-batch.bytes);
        }
    }

    private static final class Batch {
        final Queue<Runnable> steps = new ArrayDeque<>();
        long bytes;
    }
}
