package org.galnav.pipeline.parsing;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.galnav.api.Satellite;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.Combined;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;
import org.galnav.pipeline.processing.Findings;
import org.galnav.pipeline.run.Services;
import org.galnav.pipeline.run.SourceLog;
import org.jspecify.annotations.Nullable;

/** Runs formats over the pages of one source, and hands on what they publish. */
public final class SourceParser {
    final Memories own = new Memories();

    private final Memories shared;

    private final boolean recovery;
    private final Services services;
    private final SourceLog log;
    private final Findings findings;
    private final Transaction transaction;

    SourceParser(
            Memories shared,
            Supplier<List<Memories>> sources,
            boolean recovery,
            Services services,
            SourceLog log,
            Findings findings) {
        this.shared = shared;

        this.recovery = recovery;
        this.services = services;
        this.log = log;
        this.findings = findings;
        transaction = new Transaction(recovery, log, sources);
    }

    /** Parses a good page of a known satellite; {@link #deliver} hands on the result. If the format throws, nothing has changed. */
    public void parse(MessageFormat format, Page page) {
        Satellite satellite = Objects.requireNonNull(page.channel().satellite());
        parse(format, page, (format.separatesSources() ? own : shared).of(page.format(), satellite), transaction);
    }

    /** Apart from parsing, so that what a listener throws is not blamed on the format. */
    public void deliver(Page page, @Nullable Instant arrived) {
        findings.page(page, arrived);
        deliver(transaction);
    }

    /** Hands on a record that needs no decoding. */
    public void deliver(NavRecord record) {
        findings.readyMade(record);
    }

    /** Lets each format publish what it kept waiting of the satellites that have fallen silent. */
    public void finish(BiPredicate<String, Satellite> silent) {
        finish(own, silent);
    }

    /** The same for all satellites. */
    public void finishAll() {
        finish(own, (format, satellite) -> true);
    }

    void finish(Memories memories, BiPredicate<String, Satellite> silent) {
        memories.forEach((name, satellite, memory) -> {
            MessageFormat format = silent.test(name, satellite) ? services.format(name) : null;
            if (format != null && memory.takeUnfinished()) {
                transaction.begin(name, satellite, memory);
                try {
                    format.finish(transaction);
                } catch (RuntimeException | LinkageError e) {
                    transaction.rollBack();
                    log.problem("satellite " + satellite, "the format " + name + " failed: " + e);
                }
                deliver(transaction);
            }
        });
    }

    /** Completes the records that were cut between the end of this source and the start of another. */
    void continueWith(SourceParser later) {
        // These pages have been counted, and any failure on them reported, under their own source.
        Transaction again = new Transaction(recovery, SourceLog.unread(), List::of);
        own.forEach((name, satellite, memory) -> {
            Memory next = later.own.find(name, satellite);
            List<Page> pages = next == null ? List.of() : memory.continuationIn(next);
            MessageFormat format = pages.isEmpty() ? null : services.format(name);
            if (next == null || format == null) {
                return;
            }
            for (Page page : pages) {
                try {
                    parse(format, page, memory, again);
                } catch (RuntimeException | LinkageError reportedBefore) {
                    continue;
                }
                deliver(again);
            }
            if (next.outgrewHead()) {
                closeStretches(format, satellite, memory, again);
                memory.retire();
            }
        });
    }

    /** What else still waits here is complete in the other source. */
    private void closeStretches(MessageFormat format, Satellite satellite, Memory memory, Transaction context) {
        context.begin(format.name(), satellite, memory);
        try {
            format.finish(context);
        } catch (RuntimeException | LinkageError reportedElsewhere) {
            context.rollBack();
        }
        for (NavRecord record = context.takePublished(); record != null; record = context.takePublished()) {
            if (record instanceof Reception) {
                findings.record(record);
            }
        }
    }

    private static void parse(MessageFormat format, Page page, Memory memory, Transaction context) {
        context.begin(page.format(), Objects.requireNonNull(page.channel().satellite()), memory);
        context.read(page);
        try {
            if (page.header().kind() == PageHeader.Kind.DATA) {
                format.parse(page, context);
            } else {
                format.parseOther(page, context);
            }
        } catch (RuntimeException | LinkageError e) {
            context.rollBack();
            throw e;
        }
        memory.note(page);
    }

    private void deliver(Transaction from) {
        for (NavRecord record = from.takePublished(); record != null; record = from.takePublished()) {
            if (findings.record(record) && from.readCombined() && !(record instanceof Reception)) {
                findings.record(new Combined(record));
            }
        }
    }
}
