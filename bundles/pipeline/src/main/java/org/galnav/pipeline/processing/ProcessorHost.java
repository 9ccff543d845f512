package org.galnav.pipeline.processing;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galnav.api.GalnavException;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.processor.Processing;
import org.galnav.api.processor.Processor;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.run.SourceLog;
import org.jspecify.annotations.Nullable;

/**
 * Leads a run to whichever service has one processor's name, and holds it while there is none. Every call to the
 * processor is under this monitor, so a service that is withdrawn is between two calls, with its classes still there.
 */
final class ProcessorHost {
    /** Half an hour of the whole constellation on all signals. */
    private static final int MAX_HELD = 100_000;

    private final String name;
    private final Services services;
    private final SourceLog log;
    private final ProcessorMemory memory;
    private final Deque<Held> held = new ArrayDeque<>();
    private final Map<String, Boolean> wanted = new HashMap<>();
    private List<Processor> lookedUpIn = List.of();
    private @Nullable Processor service;
    private @Nullable Processing work;
    private @Nullable String failure;
    private long lost;
    private boolean finished;

    ProcessorHost(String name, Map<String, String> settings, Run run) {
        this.name = name;
        this.services = run.services();
        this.log = run.log(name);
        this.memory = new ProcessorMemory(name, settings, run);
    }

    SourceLog log() {
        return log;
    }

    /** Starts the present service, and lets what it throws through. */
    synchronized void open() {
        lookedUpIn = services.allProcessors().get();
        service = services.processor(name);
        work = service == null ? null : service.open(memory);
    }

    @SuppressWarnings("ReferenceEquality") // a service is the same only if it is the same object
    synchronized void withdraw(Processor leaving) {
        if (service == leaving) {
            putAside();
        }
    }

    synchronized boolean wants(String format) {
        follow();
        Processor current = service;
        if (current != null && !wanted.containsKey(format)) {
            guarded(() -> wanted.put(format, current.wants(format)));
        }
        return wanted.getOrDefault(format, true);
    }

    /** Takes a page or a record. */
    synchronized void offer(Object item, @Nullable Instant arrival) {
        follow();
        if (work != null) {
            call(work, item, arrival);
        } else if (service == null && !finished) {
            held.add(new Held(item, arrival));
            if (held.size() > MAX_HELD) {
                held.remove();
                lost++;
            }
        }
    }

    synchronized void catchUp(@Nullable Instant now) {
        follow();
        Processing current = work;
        if (current != null && now != null) {
            memory.arrived(null);
            guarded(() -> current.tick(now));
        }
    }

    synchronized void finish() {
        follow();
        memory.arrived(null);
        if (work != null) {
            guarded(work::finish);
        }
        if (lost + held.size() > 0) {
            memory.problem(
                    "end", (lost + held.size()) + " pages and records were lost while the processor was not installed");
        }
        finished = true;
        work = null;
        service = null;
    }

    synchronized ProcessorStatus status() {
        String losses = lost == 0 ? "" : "; " + lost + " pages and records were lost while it was away";
        if (service == null && !finished) {
            return new ProcessorStatus(
                    name, "not installed; " + held.size() + " pages and records wait" + losses, true);
        }
        ProcessorStatus own = memory.status();
        return new ProcessorStatus(
                name, Objects.requireNonNullElse(failure, own.state()) + losses, failure != null || own.troubled());
    }

    @Nullable
    Object takeResult() {
        return memory.takeResult();
    }

    /** Hands the run to the highest-ranked service, if that has changed. */
    @SuppressWarnings("ReferenceEquality") // the list is replaced whenever a service comes or goes
    private void follow() {
        List<Processor> present = services.allProcessors().get();
        if (present == lookedUpIn || finished) {
            return;
        }
        lookedUpIn = present;
        Processor best = services.processor(name);
        if (best == service) {
            return;
        }
        putAside();
        service = best;
        if (best != null) {
            failure = null;
            wanted.clear();
            guarded(() -> work = best.open(memory));
            for (Processing current = work; current != null && !held.isEmpty(); ) {
                Held next = held.remove();
                call(current, next.item(), next.arrival());
            }
        }
    }

    private void putAside() {
        if (work != null) {
            guarded(work::suspend);
        }
        work = null;
        service = null;
    }

    private void call(Processing current, Object item, @Nullable Instant arrival) {
        memory.arrived(arrival);
        try {
            if (item instanceof Page page) {
                current.page(page);
            } else {
                current.record((NavRecord) item);
            }
        } catch (RuntimeException | LinkageError e) {
            fail(e);
        }
    }

    private void guarded(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException | LinkageError e) {
            fail(e);
        }
    }

    private void fail(Throwable cause) {
        if (failure == null) {
            failure = cause instanceof GalnavException ? String.valueOf(cause.getMessage()) : "failed: " + cause;
            memory.problem("processor", failure);
        }
    }

    private record Held(Object item, @Nullable Instant arrival) {}
}
