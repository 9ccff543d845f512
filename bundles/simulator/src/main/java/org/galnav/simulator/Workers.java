package org.galnav.simulator;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.galnav.api.GalnavException;

/** The threads of one experiment. They end before it returns. */
public final class Workers {
    private static final int MAX_THREADS = 256;

    private Workers() {}

    /** An experiment on a pool of so many threads. */
    public interface Job<T> {
        T run(ExecutorService pool, int threads) throws ExecutionException, InterruptedException;
    }

    public static <T> T run(int threads, Job<T> job) {
        if (threads < 1) {
            throw new GalnavException("an experiment needs at least one thread, not " + threads);
        }
        int used = Math.min(threads, MAX_THREADS);
        ExecutorService pool = Executors.newFixedThreadPool(used, task -> new Thread(task, "galnav-simulate"));
        try {
            return job.run(pool, used);
        } catch (ExecutionException e) {
            throw new GalnavException("the simulation failed: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GalnavException("the simulation was interrupted", e);
        } finally {
            stop(pool);
        }
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
