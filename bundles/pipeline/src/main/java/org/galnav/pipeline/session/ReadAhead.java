package org.galnav.pipeline.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.pipeline.run.Handover;
import org.jspecify.annotations.Nullable;

/**
 * Threads that decode files before their turn. They take the files in order and the caller delivers in order, so the
 * file whose turn it is always has a thread. That one may always go on; the others wait while too much is kept.
 */
final class ReadAhead {
    /** What the pages of 100 MB of symbols take. */
    private static final long MOST_KEPT_BYTES = 48 << 20;
    /** What the file whose turn it is may keep in any case. Little, so that it is delivered from the processor's cache. */
    private static final long TURN_BYTES = 2 << 20;
    /** Room for a thread's longest message, its unpackers and its channels. */
    private static final long HEAP_PER_THREAD = 48 << 20;

    private static final int FILES_PER_THREAD = 2;

    private final long allowance =
            Math.min(MOST_KEPT_BYTES, Runtime.getRuntime().maxMemory() / 6);
    private final Function<Path, FileJob> jobs;
    private final DecodeOptions options;
    private final List<Thread> threads = new ArrayList<>();
    private final Deque<Path> unstarted;
    private final Deque<Started> started = new ArrayDeque<>();

    /** Pipes and devices are left out, since what is read from them cannot be read again. */
    ReadAhead(List<Path> files, DecodeOptions options, Function<Path, FileJob> jobs) {
        this.unstarted = files.stream().filter(Files::isRegularFile).collect(Collectors.toCollection(ArrayDeque::new));
        this.options = options;
        this.jobs = jobs;
    }

    synchronized void start(int wanted) {
        long room = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD);
        for (int i = 0; i < Math.min(Math.min(wanted, room), unstarted.size()); i++) {
            threads.add(thread(this::work, "galnav-decode-" + (i + 1)));
        }
    }

    /** Gives a file its turn, and gives up those before it. Null if it is not among these. */
    @SuppressWarnings("ReferenceEquality") // options have no equality of their own
    synchronized @Nullable Started turnOf(Path file, DecodeOptions asked) {
        if (asked != options
                || (started.stream().noneMatch(job -> file.equals(job.file)) && !unstarted.contains(file))) {
            return null;
        }
        while (!started.isEmpty() && !file.equals(started.element().file)) {
            started.remove().cancelled = true;
        }
        while (started.isEmpty() && !unstarted.element().equals(file)) {
            unstarted.remove();
        }
        notifyAll();
        await(() -> !started.isEmpty() || unstarted.isEmpty());
        return started.peek();
    }

    /** Gives the turn to what is not among the files, on a thread of its own that ends with it. */
    synchronized Started turnOf(FileJob other) {
        Started job = new Started(null, other);
        job.own = thread(job::decode, "galnav-decode-stream");
        started.addFirst(job);
        return job;
    }

    /** Stops the threads, and waits for them. */
    void close() {
        synchronized (this) {
            unstarted.clear();
            started.forEach(job -> job.cancelled = true);
            started.clear();
            notifyAll();
        }
        for (Thread thread : threads) {
            uninterrupted(thread::join);
        }
    }

    private static Thread thread(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void work() {
        for (Started job = next(); job != null; job = next()) {
            job.decode();
        }
    }

    private synchronized @Nullable Started next() {
        await(() -> unstarted.isEmpty() || started.size() < FILES_PER_THREAD * threads.size());
        Path file = unstarted.poll();
        if (file == null) {
            return null;
        }
        started.add(new Started(file, jobs.apply(file)));
        notifyAll();
        return started.getLast();
    }

    private synchronized void await(BooleanSupplier condition) {
        uninterrupted(() -> {
            while (!condition.getAsBoolean()) {
                wait();
            }
        });
    }

    /** Reading on one thread goes on through an interrupt too. */
    private static void uninterrupted(Wait wait) {
        boolean interrupted = false;
        boolean over = false;
        while (!over) {
            try {
                wait.run();
                over = true;
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private interface Wait {
        void run() throws InterruptedException;
    }

    /** A file that a thread has taken. */
    final class Started {
        private final @Nullable Path file;
        private final FileJob job;
        private @Nullable Thread own;
        private @Nullable Throwable failure;
        private boolean cancelled;
        private boolean done;

        private Started(@Nullable Path file, FileJob job) {
            this.file = file;
            this.job = job;
        }

        Handover handover() {
            return job.handover();
        }

        /** Delivers the file to its end, and then throws what its decoding threw. */
        void deliver() {
            try {
                while (awaitSteps()) {
                    handover().deliverSome();
                }
            } finally {
                endTurn();
            }
            if (failure instanceof RuntimeException e) {
                throw e;
            } else if (failure instanceof Error e) {
                throw e;
            }
        }

        private boolean awaitSteps() {
            synchronized (ReadAhead.this) {
                ReadAhead.this.notifyAll();
                await(() -> done || handover().readyBytes() > 0);
                if (cancelled) {
                    throw new IllegalStateException("a source was given up while it was read");
                }
                return handover().readyBytes() > 0;
            }
        }

        private void endTurn() {
            synchronized (ReadAhead.this) {
                cancelled = true;
                started.remove(this);
                ReadAhead.this.notifyAll();
                await(() -> done);
            }
            if (own != null) {
                uninterrupted(own::join);
            }
        }

        private void decode() {
            try {
                job.decode(this::awaitRoom);
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            synchronized (ReadAhead.this) {
                done = true;
                ReadAhead.this.notifyAll();
            }
        }

        private boolean awaitRoom() {
            synchronized (ReadAhead.this) {
                ReadAhead.this.notifyAll();
                await(() -> cancelled || hasRoom());
                return !cancelled;
            }
        }

        private boolean hasRoom() {
            return equals(started.peek())
                    ? handover().readyBytes() < TURN_BYTES
                    : started.stream()
                                    .mapToLong(other -> other.handover().readyBytes())
                                    .sum()
                            < allowance;
        }
    }
}
