package org.galnav.pipeline;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.galnav.api.Satellite;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;

/** Runs formats over pages with the memory that they keep here, and hands on each record once. */
final class RecordParser {
    /** Records of a type take 1 kB each at most, and leave room for the other types: 100,000 in a heap of 256 MB. */
    private static final int HEAP_BYTES_PER_RECORD = 2500;

    /** A live session's records only serve to recognise repeats; the store is elsewhere. */
    private static final int LIVE_RECORDS = 10_000;

    private final DecodeListener listener;
    private final boolean live;
    private final int limit;
    private final RecordSet records;
    private final Map<String, Page[][]> slotsByFormat = new LinkedHashMap<>();
    private final Transaction transaction = new Transaction();
    private final Set<String> overflowed = new HashSet<>();

    RecordParser(DecodeListener listener, boolean live) {
        this.listener = listener;
        this.live = live;
        this.limit = live
                ? LIVE_RECORDS
                : (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_RECORD);
        this.records = new RecordSet(limit);
    }

    List<NavRecord> records() {
        return records.list(NavRecord.class);
    }

    /** Parses a page of a known satellite; {@link #deliver} hands on the result. If the format throws, nothing has changed. */
    void parse(MessageFormat format, Page page, boolean recovery, SourceLog log) {
        Page[][] bySatellite = slotsByFormat.computeIfAbsent(
                page.format(), first -> new Page[Satellite.MAX_SVID + 1][ParseContext.SLOTS]);
        transaction.begin(
                bySatellite[Objects.requireNonNull(page.channel().satellite()).svid()], recovery, log);
        try {
            format.parse(page, transaction);
        } catch (RuntimeException | LinkageError e) {
            transaction.rollBack();
            throw e;
        }
    }

    /** Apart from parsing, so that what a listener throws is not blamed on the format. */
    void deliver(SourceLog log) {
        for (NavRecord record = transaction.takePublished(); record != null; record = transaction.takePublished()) {
            publish(record, log);
        }
    }

    void publish(NavRecord record, SourceLog log) {
        long droppedBefore = records.dropped();
        if (records.add(record)) {
            listener.record(record);
        }
        if (!live && records.dropped() > droppedBefore) {
            String type = record.getClass().getSimpleName();
            log.skipped(type + " record beyond the memory limit", 1);
            if (overflowed.add(type)) {
                log.problem(
                        "memory",
                        "more than " + limit + " " + type
                                + " records, so the earliest are dropped; allow a larger heap");
            }
        }
    }

    /** Lets each format publish what it kept waiting. */
    void finish(Services services) {
        SourceLog log = new SourceLog("all sources", listener);
        slotsByFormat.forEach((name, bySatellite) -> {
            MessageFormat format = services.format(name);
            for (int svid = 1; format != null && svid <= Satellite.MAX_SVID; svid++) {
                transaction.begin(bySatellite[svid], false, log);
                try {
                    format.finish(transaction);
                } catch (RuntimeException | LinkageError e) {
                    transaction.rollBack();
                    log.problem("satellite " + new Satellite(svid), "the format " + name + " failed: " + e);
                }
                deliver(log);
            }
        });
        slotsByFormat.clear();
    }
}
