package org.galnav.itests.hosts;

import java.time.Duration;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Waits for what another thread or process will do. The limit only ends a test that has failed. */
final class Await {
    private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("galnav.patience", 180));

    private Await() {}

    static void until(ThrowingCallable assertion) throws InterruptedException {
        long end = System.nanoTime() + LIMIT.toNanos();
        for (long pause = 2; ; pause = Math.min(200, 2 * pause)) {
            try {
                assertion.call();
                return;
            } catch (Throwable notYet) {
                if (System.nanoTime() - end > 0) {
                    throw new AssertionError("still not so after " + LIMIT + ": " + notYet.getMessage(), notYet);
                }
            }
            Thread.sleep(pause);
        }
    }
}
