package org.galnav.pipeline.processing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.ProcessorStatus;
import org.galnav.api.processor.Processor;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.OrbitRecord;
import org.galnav.pipeline.records.RecordLog;
import org.galnav.pipeline.run.Run;
import org.jspecify.annotations.Nullable;

/** The processors of one run. */
public final class ProcessorStage {
    private final Run run;
    private final RecordLog records;

    /** Read without the session's lock when a service is withdrawn. */
    private final Map<String, ProcessorHost> hosts = new ConcurrentSkipListMap<>();

    private List<ProcessorHost> working = List.of();
    private List<Processor> lookedUpIn = List.of();
    private Instant lastTick = Instant.EPOCH;

    public ProcessorStage(Run run, RecordLog records) {
        this.run = run;
        this.records = records;
    }

    /** Asks for a processor, which checks its settings at once. */
    public void ask(String name, Map<String, String> settings) {
        run.services().checkProcessor(name);
        if (hosts.containsKey(name)) {
            throw new GalnavException("the processor '" + name + "' is already at work on this run");
        }
        ProcessorHost host = add(name, settings);
        try {
            host.open();
        } catch (RuntimeException | LinkageError e) {
            hosts.remove(name);
            working = List.copyOf(hosts.values());
            throw e;
        }
        collect(host);
    }

    /** Has a processor's work put aside, if it is at work here. Any thread may call this, and it waits for a call in progress. */
    public void withdraw(Processor processor) {
        hosts.values().forEach(host -> host.withdraw(processor));
    }

    /** Goes on with what was held for processors that have returned, and tells them the time. */
    public void catchUp() {
        Instant now = Instant.now();
        boolean due = run.live() && Math.abs(Duration.between(lastTick, now).toSeconds()) >= 1;
        lastTick = due ? now : lastTick;
        for (ProcessorHost host : working()) {
            host.catchUp(due ? now : null);
            collect(host);
        }
    }

    /** Gives the processors the pages in a sorter and some records, in one order of time. */
    public void replay(PageSorter pages, List<NavRecord> unordered) {
        if (working().isEmpty()) {
            return;
        }
        Deque<NavRecord> waiting = unordered.stream()
                .sorted(Comparator.comparingLong(ProcessorStage::place))
                .collect(Collectors.toCollection(ArrayDeque::new));
        pages.drain((page, place) -> {
            while (!waiting.isEmpty() && place(waiting.element()) < place) {
                record(waiting.remove(), null);
            }
            page(page, null);
        });
        waiting.forEach(record -> record(record, null));
    }

    /** Ends the run. */
    public void finish() {
        for (ProcessorHost host : working) {
            host.finish();
            collect(host);
        }
    }

    public List<ProcessorStatus> status() {
        return working.stream().map(ProcessorHost::status).toList();
    }

    public boolean idle() {
        return working().isEmpty();
    }

    boolean wants(String format) {
        for (ProcessorHost host : working()) {
            if (host.wants(format)) {
                return true;
            }
        }
        return false;
    }

    void page(Page page, @Nullable Instant arrival) {
        for (ProcessorHost host : working()) {
            if (host.wants(page.format())) {
                host.offer(page, arrival);
                collect(host);
            }
        }
    }

    void record(NavRecord record, @Nullable Instant arrival) {
        for (ProcessorHost host : working()) {
            host.offer(record, arrival);
            collect(host);
        }
    }

    /** Apart from the processor's call, so that what a listener throws is not blamed on it. */
    private void collect(ProcessorHost from) {
        for (Object result = from.takeResult(); result != null; result = from.takeResult()) {
            if (result instanceof Problem problem) {
                run.listener().problem(problem);
            } else if (records.add((NavRecord) result, from.log())) {
                for (ProcessorHost other : working) {
                    if (!other.equals(from)) {
                        other.offer(result, null);
                        collect(other);
                    }
                }
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // the list is replaced whenever a service comes or goes
    private List<ProcessorHost> working() {
        List<Processor> present = run.services().allProcessors().get();
        if (run.live() && present != lookedUpIn) {
            lookedUpIn = present;
            present.stream()
                    .map(Processor::name)
                    .filter(name -> !hosts.containsKey(name))
                    .distinct()
                    .toList()
                    .forEach(name -> add(name, Map.of()));
        }
        return working;
    }

    private ProcessorHost add(String name, Map<String, String> settings) {
        ProcessorHost host = new ProcessorHost(name, settings, run);
        hosts.put(name, host);
        working = List.copyOf(hosts.values());
        return host;
    }

    private static long place(NavRecord record) {
        GstTime sent = record.origin().time();
        if (sent != null) {
            return sent.nanos();
        }
        return record instanceof OrbitRecord orbit ? orbit.orbit().toe().nanos() : Long.MIN_VALUE;
    }
}
