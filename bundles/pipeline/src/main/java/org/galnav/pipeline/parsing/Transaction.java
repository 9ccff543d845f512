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
    private final Deque<Change> changes = new ArrayDeque<>();
    private final Deque<NavRecord> published = new ArrayDeque<>();
    private @Nullable Page[] slots = new Page[0];
    private boolean readCombined;
    private String format = "";
    private Satellite satellite = new Satellite(1);

    Transaction(boolean recovery, SourceLog log, Supplier<List<Memories>> otherSources) {
        this.recovery = recovery;
        this.log = log;
        this.otherSources = otherSources;
    }

    void begin(String formatName, Satellite sender, Memory memory) {
        format = formatName;
        satellite = sender;
        slots = memory.slots;
        changes.clear();
        readCombined = false;
    }

    /** Notes a page that the format gets to read. */
    void read(@Nullable Page page) {
        readCombined |= page != null && page.combined();
    }

    boolean readCombined() {
        return readCombined;
    }

    void rollBack() {
        while (!changes.isEmpty()) {
            Change change = changes.removeLast();
            slots[change.slot()] = change.before();
        }
        published.clear();
    }

    @Nullable
    NavRecord takePublished() {
        return published.poll();
    }

    @Override
    public @Nullable Page recall(int slot) {
        read(slots[slot]);
        return slots[slot];
    }

    @Override
    public List<Page> recallElsewhere(int slot) {
        List<Page> pages = new ArrayList<>();
        for (Memories source : otherSources.get()) {
            Memory memory = source.find(format, satellite);
            if (memory != null && memory.slots != slots && memory.slots[slot] != null) {
                read(memory.slots[slot]);
                pages.add(memory.slots[slot]);
            }
        }
        return pages;
    }

    @Override
    public void keep(int slot, @Nullable Page page) {
        changes.add(new Change(slot, slots[slot]));
        slots[slot] = page;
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

    private record Change(int slot, @Nullable Page before) {}
}
