package org.galnav.coding.vector;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps work from the SIMD kernel while that would cost time. Until the JVM's optimising compiler has seen to it, which
 * takes about half a second, vector code is far slower than plain code. All kernels give the same bits, so only speed
 * depends on this.
 */
final class WarmUp {
    /** A small job is done before compiling would pay. These are the bits of about 20 MB of symbols. */
    private static final long SMALL_JOB_BITS = 10_000_000;

    /** Only compiled vector code is this fast. */
    private static final long WARM_NANOS_PER_BIT = 50;

    private final AtomicLong offeredBits = new AtomicLong();
    private volatile boolean warm;
    private volatile long restUntil = System.nanoTime();

    /** Notes that work is on offer, and says whether to take it. */
    boolean admits(int bits) {
        return warm || (offeredBits.addAndGet(bits) > SMALL_JOB_BITS && System.nanoTime() - restUntil >= 0);
    }

    /** After a slow call the kernel rests as long, so a JVM that never compiles it loses half of its time at worst. */
    void decoded(int bits, long startNanos) {
        if (!warm) {
            long now = System.nanoTime();
            restUntil = now + (now - startNanos);
            warm = now - startNanos < bits * WARM_NANOS_PER_BIT;
        }
    }
}
