package org.galnav.live.task;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A thread that repeats one step until it is closed. A step that throws is reported, and tried again. */
public final class Worker implements AutoCloseable {
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
    private static final long STOP_MILLIS = 5000;

    private final Thread thread;
    private volatile boolean closed;

    public Worker(String name, Step step, Consumer<Throwable> failures) {
        thread = new Thread(() -> repeat(step, failures), "galnav " + name);
        thread.setDaemon(true);
        // An inherited loader would keep whichever bundle happened to start this thread in memory.
        thread.setContextClassLoader(Worker.class.getClassLoader());
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        try {
            if (thread != Thread.currentThread()) {
                thread.join(STOP_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat(Step step, Consumer<Throwable> failures) {
        Duration pause = Duration.ZERO;
        while (!closed) {
            try {
                TimeUnit.NANOSECONDS.sleep(pause.toNanos());
                pause = step.run();
            } catch (InterruptedException e) {
                pause = Duration.ZERO;
            } catch (RuntimeException | LinkageError e) {
                if (!closed) {
                    failures.accept(e);
                }
                pause = AFTER_FAILURE;
            }
        }
    }

    public interface Step {
        /** Does some work, and returns how long to wait before the next. */
        Duration run() throws InterruptedException;
    }
}
