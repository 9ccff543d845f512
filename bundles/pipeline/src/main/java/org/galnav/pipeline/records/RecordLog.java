package org.galnav.pipeline.records;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.SourceLog;
import org.jspecify.annotations.Nullable;

/** A run's records. Each is reported once, whichever source gives it. */
public final class RecordLog {
    /** Records of a type take 1.5 kB each at most, and leave room for the other types: 100,000 in a heap of 256 MB. */
    private static final int HEAP_BYTES_PER_RECORD = 2500;

    /** A live session's records only serve to recognise repeats; the store is elsewhere. */
    private static final int LIVE_RECORDS = 10_000;

    private final Run run;
    private final int limit;
    private final RecordSet records;
    private final Rivals rivals;
    private final Set<String> overflowed = new HashSet<>();

    public RecordLog(Run run) {
        this.run = run;
        limit = run.live()
                ? LIVE_RECORDS
                : (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_RECORD);
        records = new RecordSet(limit);
        rivals = new Rivals(limit, run.log(Run.ALL_SOURCES));
    }

    public List<NavRecord> list() {
        return records.list(NavRecord.class);
    }

    /** The record that another repeats; null if there is none. */
    public @Nullable NavRecord find(NavRecord record) {
        return records.find(record).orElse(null);
    }

    /** An empty set with the same limit. */
    public RecordSet newSet() {
        return new RecordSet(limit);
    }

    /** Returns whether the record is new. */
    public boolean add(NavRecord record, SourceLog log) {
        long droppedBefore = records.dropped();
        boolean added = records.add(record);
        if (added) {
            run.listener().record(record);
        } else {
            run.listener().repeat(record);
        }
        if (!run.live() && records.dropped() > droppedBefore) {
            String type = record.getClass().getSimpleName();
            log.skipped(type + " record beyond the memory limit", 1);
            if (overflowed.add(type)) {
                log.problem(
                        "memory",
                        "more than " + limit + " " + type
                                + " records, so the earliest are dropped; allow a larger heap");
            }
        }
        return added;
    }

    /** Notes that a source gave a set, and returns the conflicts that this begins or changes. */
    public List<Conflict> witness(Ephemeris set, SourceLog log) {
        return rivals.add(set, log.source());
    }
}
