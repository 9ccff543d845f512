package org.galnav.live.listener;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.galnav.api.live.LiveListener;
import org.galnav.api.live.LiveStatus;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.Page;
import org.galnav.live.task.Worker;

/** One listener's bounded queue and thread. Posting never waits. */
public final class Mailbox implements AutoCloseable {
    public static final int DEFAULT_PAGES = 10_000;

    /** Room that pages cannot take, so that a listener which is too slow for pages still gets the rare events. */
    static final int RESERVE = 10_000;

    private static final long DRAIN_MILLIS = 500;

    private final LiveListener listener;
    private final String name;
    private final int pageLimit;
    private final boolean wantsMeasurements;
    private final Consumer<String> warnings;
    private final BlockingQueue<Consumer<LiveListener>> queue = new LinkedBlockingQueue<>();
    private final AtomicLong delivered = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final AtomicLong failed = new AtomicLong();
    private final CountDownLatch drained = new CountDownLatch(1);
    private final Worker worker;

    public Mailbox(LiveListener listener, int pageLimit, Consumer<String> warnings) {
        this.listener = listener;
        this.name = listener.getClass().getName();
        this.pageLimit = pageLimit;
        this.wantsMeasurements = listener.wantsMeasurements();
        this.warnings = warnings;
        worker = new Worker("listener " + name, this::deliver, failure -> warnings.accept(failure.toString()));
    }

    public void postPage(Page page) {
        if (pageLimit > 0) {
            post(target -> target.page(page), pageLimit);
        }
    }

    public boolean wantsMeasurements() {
        return wantsMeasurements;
    }

    /** They take the room of pages, or half the reserve where a listener asked for no pages. */
    public void postMeasurements(MeasurementEpoch epoch) {
        if (wantsMeasurements) {
            post(target -> target.measurements(epoch), pageLimit > 0 ? pageLimit : RESERVE / 2);
        }
    }

    public void post(Consumer<LiveListener> event) {
        post(event, (long) pageLimit + RESERVE);
    }

    public LiveStatus.Listener status() {
        return new LiveStatus.Listener(name, queue.size(), delivered.get(), dropped.get(), failed.get());
    }

    /** Gives the listener a moment for what is queued, and ends the thread. */
    @Override
    public void close() {
        queue.add(target -> drained.countDown());
        try {
            if (!drained.await(DRAIN_MILLIS, TimeUnit.MILLISECONDS)) {
                warnings.accept("listener " + name + " left with " + queue.size() + " events unfinished");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        worker.close();
    }

    private void post(Consumer<LiveListener> event, long limit) {
        if (queue.size() < limit) {
            queue.add(event);
        } else if (dropped.getAndIncrement() == 0) {
            warnings.accept("listener " + name + " is too slow, so events are dropped; galnav:status counts them");
        }
    }

    private Duration deliver() throws InterruptedException {
        Consumer<LiveListener> event = queue.take();
        try {
            event.accept(listener);
            delivered.incrementAndGet();
        } catch (Throwable failure) {
            if (failed.getAndIncrement() == 0) {
                warnings.accept("listener " + name + " threw " + failure + "; galnav:status counts further failures");
            }
        }
        return Duration.ZERO;
    }
}
