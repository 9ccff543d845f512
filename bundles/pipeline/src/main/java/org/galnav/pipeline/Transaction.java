package org.galnav.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.NavRecord;
import org.jspecify.annotations.Nullable;

/** The context of one call to a format. It can be undone, so that a bundle that leaves in mid-call leaves no trace. */
final class Transaction implements ParseContext {
    private final Deque<Change> changes = new ArrayDeque<>();
    private final Deque<NavRecord> published = new ArrayDeque<>();
    private @Nullable Page[] slots = new Page[0];
    private boolean recovery;
    private @Nullable SourceLog log;

    void begin(@Nullable Page[] satelliteSlots, boolean recoveryAllowed, SourceLog sourceLog) {
        slots = satelliteSlots;
        recovery = recoveryAllowed;
        log = sourceLog;
        changes.clear();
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
        return slots[slot];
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
        Objects.requireNonNull(log).skipped(reason, 1);
    }

    @Override
    public boolean recoveryAllowed() {
        return recovery;
    }

    private record Change(int slot, @Nullable Page before) {}
}
