package org.galnav.pipeline.processing;

import java.time.Instant;
import java.util.Set;
import java.util.function.Consumer;
import org.galnav.api.GstTime;
import org.galnav.api.page.Page;
import org.galnav.api.record.Conflict;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.LeapSecondNotice;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.TimeOffset;
import org.galnav.pipeline.records.ReceiverRecords;
import org.galnav.pipeline.records.RecordLog;
import org.galnav.pipeline.run.SourceLog;
import org.jspecify.annotations.Nullable;

/** The way out for one source's pages and records: to the run's records, and to the processors now or in their turn. */
public final class Findings {
    private final RecordLog records;
    private final ProcessorStage processors;
    private final SourceLog log;
    private final @Nullable PageSorter pages;
    private @Nullable RecordSet ownRecords;
    private @Nullable Instant arrived;
    private boolean atOnce;
    private boolean pagesGaveSet;

    /** Pages wait in {@code pages} if there is such a sorter; records wait in {@code ownRecords}, or else in the run's. */
    public Findings(
            RecordLog records,
            ProcessorStage processors,
            SourceLog log,
            @Nullable PageSorter pages,
            @Nullable RecordSet ownRecords) {
        this.records = records;
        this.processors = processors;
        this.log = log;
        this.pages = pages;
        this.ownRecords = ownRecords;
        this.atOnce = pages == null;
    }

    public void page(Page page, @Nullable Instant arrival) {
        arrived = arrival;
        if (atOnce) {
            processors.page(page, arrival);
        } else if (pages != null && processors.wants(page.format())) {
            pages.add(page);
        }
    }

    /** Takes a record that pages gave, and returns whether the run has not had it before. */
    public boolean record(NavRecord record) {
        pagesGaveSet |= record instanceof Ephemeris;
        NavRecord earlier = isSystemData(record) ? records.find(record) : null;
        // A file's record is about to be merged with this one, and would lose its time.
        if (earlier != null
                && earlier.origin().signals().isEmpty()
                && !earlier.origin().format().equals(record.origin().format())) {
            heard(earlier);
        }
        return add(record);
    }

    /** Holds what the receiver decoded until it is known whether the pages, which are of some formats, give a set. */
    public ReceiverRecords receiverRecords(Set<String> formats, Consumer<NavRecord> taker) {
        return new ReceiverRecords(
                () -> records.list().stream()
                        .filter(record -> formats.contains(record.origin().format()))
                        .toList(),
                () -> pagesGaveSet,
                taker,
                log);
    }

    private boolean add(NavRecord record) {
        boolean added = records.add(record, log);
        if (ownRecords != null) {
            ownRecords.add(record);
        } else if (atOnce && (added || record instanceof Reception || record instanceof Conflict)) {
            processors.record(record, arrived);
        }
        if (record instanceof Ephemeris set) {
            records.witness(set, log).forEach(this::add);
        }
        return added;
    }

    /** A record from a file or a stream of records. No format says for how long those were heard, so their repeats must. */
    public void readyMade(NavRecord record) {
        arrived = pages == null ? Instant.now() : null;
        NavRecord earlier = isSystemData(record) ? records.find(record) : null;
        add(record);
        if (earlier != null && !earlier.origin().equals(record.origin())) {
            heard(earlier);
            heard(record);
        }
    }

    /** Gives the processors what a file in a live run has held, now that its order is known. */
    public void end() {
        if (pages != null && ownRecords != null) {
            processors.replay(pages, ownRecords.list(NavRecord.class));
            ownRecords = null;
            atOnce = true;
        }
    }

    private void heard(NavRecord record) {
        GstTime time = record.origin().time();
        if (time != null) {
            add(new Reception(record, log.source(), time));
        }
    }

    private static boolean isSystemData(NavRecord record) {
        return record instanceof Ionosphere || record instanceof TimeOffset || record instanceof LeapSecondNotice;
    }
}
