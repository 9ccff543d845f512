package org.galnav.pipeline.parsing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.galnav.api.Satellite;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.NavRecord;
import org.galnav.pipeline.run.SourceLog;
import org.jspecify.annotations.Nullable;

/** The context of one call to a format. It can be undone, so that a bundle that leaves in mid-call leaves no trace. */
final class Transaction implements ParseContext {
    private final boolean recovery;
    private final SourceLog log;
    private final Supplier<List<Memories>> otherSources;

    private final Deque<NavRecord> published = new ArrayDeque<>();
    private Memory memory = new Memory();
    private @Nullable Change lastChange;
    private boolean readCombined;
    private String format = "";
    private Satellite satellite = new Satellite(1);

    Transaction(boolean recovery, SourceLog log, Supplier<List<Memories>> otherSources) {
        this.recovery = recovery;
        this.log = log;
        this.otherSources = otherSources;
    }

    void begin(String formatName, Satellite sender, Memory own) {
        format = formatName;
        satellite = sender;
        memory = own;
        lastChange = null;
        readCombined = false;
    }

    /** Notes a page that the format gets to read. */
    void read(@Nullable Page page) {
        if (page != null && page.combined()) {
            readCombined = true;
            memory.metCombined = true;
        }
    }

    boolean readCombined() {
        return readCombined;
    }

    void rollBack() {
        for (; lastChange != null; lastChange = lastChange.previous()) {
            memory.slots[lastChange.slot()] = lastChange.before();
        }
        published.clear();
    }

    @Nullable
    NavRecord takePublished() {
        return published.poll();
    }

    @Override
    public @Nullable Page recall(int slot) {
        Page page = memory.slots[slot];
        if (memory.metCombined) {
            read(page);
        }
        return page;
    }

    @Override
    public List<Page> recallElsewhere(int slot) {
        List<Page> pages = new ArrayList<>();
        for (Memories source : otherSources.get()) {
            Memory other = source.find(format, satellite);
            Page page = other == null || other.equals(memory) ? null : other.slots[slot];
            if (page != null) {
                read(page);
                pages.add(page);
            }
        }
        return pages;
    }

    @Override
    public void keep(int slot, @Nullable Page page) {
        lastChange = new Change(slot, memory.slots[slot], lastChange);
        memory.slots[slot] = page;
    }

    @Override
    public void publish(NavRecord record) {
        published.add(record);
    }

    @Override
    public void skipped(String reason) {
        log.skipped(reason, 1);
    }

    @Override
    public boolean recoveryAllowed() {
        return recovery;
    }

    private record Change(
            int slot, @Nullable Page before, @Nullable Change previous) {}
}
