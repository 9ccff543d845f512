package org.galnav.has;

import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Page;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.ProcessorContext;
import org.galnav.format.cnav.page.ErasureCode;
import org.jspecify.annotations.Nullable;

/** Sends each page to the pool of pages that have a time, or to that of those without. */
final class HasProcessing implements Processing {
    /** Wider bounds could not tell a message from the next with its ID. */
    private static final int MAX_DOUBT_SECONDS = 100;

    private final ProcessorContext context;
    private final ServiceStatus status;
    private final CountedClock counted;
    private final Map<Boolean, Pool> pools = new TreeMap<>();
    private @Nullable ErasureCode code;

    HasProcessing(ProcessorContext context) {
        this.context = context;
        status = new ServiceStatus(context);
        counted = new CountedClock(context);
        usedPools().forEach(this::pool);
    }

    @Override
    public void page(Page page) {
        TimeSpan start = page.start();
        boolean timed = start != null && start.seconds() <= MAX_DOUBT_SECONDS;
        pool(timed).add(timed ? page : counted.stamp(page));
    }

    @Override
    public void tick(Instant now) {
        pools.values().forEach(Pool::tick);
        status.tick(now);
    }

    @Override
    public void suspend() {
        status.show();
    }

    @Override
    public void finish() {
        pools.values().forEach(Pool::drain);
        status.show();
    }

    /** Made on first use, so that a run without E6 pays nothing. */
    private Pool pool(boolean timed) {
        Pool pool = pools.get(timed);
        if (pool == null) {
            code = code == null ? new ErasureCode() : code;
            pool = new Pool(code, new Outlet(context, status, timed));
            pools.put(timed, pool);
            usedPools().add(timed);
        }
        return pool;
    }

    private Set<Boolean> usedPools() {
        return context.memory("pools", TreeSet::new);
    }
}
