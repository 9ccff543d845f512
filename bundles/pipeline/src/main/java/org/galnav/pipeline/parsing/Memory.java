package org.galnav.pipeline.parsing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.galnav.api.GstTime;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.jspecify.annotations.Nullable;

/** What one format keeps of one satellite, and the first pages that led to it. */
final class Memory {
    /** Two minutes of I/NAV on both signals: more than any record takes to send. */
    private static final int HEAD_PAGES = 120;

    /** The longest break across which one file goes on with another, s. */
    private static final double MAX_BREAK_SECONDS = 300;

    final @Nullable Page[] slots = new Page[ParseContext.SLOTS];

    /** Whether a combined page has ever been here. If not, none that is recalled need be asked. */
    boolean metCombined;

    private final List<Page> head = new ArrayList<>();
    private @Nullable Page last;
    private boolean unfinished;

    void note(Page page) {
        if (page.start() != null) {
            if (head.size() < HEAD_PAGES) {
                head.add(page);
            }
            last = page;
        }
        unfinished = true;
    }

    /** Whether pages have come since this was last asked. */
    boolean takeUnfinished() {
        boolean was = unfinished;
        unfinished = false;
        return was;
    }

    /** The first pages of another memory, if they go on where this one's end. */
    List<Page> continuationIn(Memory later) {
        if (last == null || later.head.isEmpty()) {
            return List.of();
        }
        double seconds = start(later.head.get(0)).secondsSince(start(last));
        return seconds > 0 && seconds <= MAX_BREAK_SECONDS ? List.copyOf(later.head) : List.of();
    }

    /** Whether more pages came than it has kept. */
    boolean outgrewHead() {
        return head.size() == HEAD_PAGES;
    }

    /** Leaves all that follows to another memory, which has seen more of it. */
    void retire() {
        last = null;
        unfinished = false;
        Arrays.fill(slots, null);
    }

    private static GstTime start(Page page) {
        return Objects.requireNonNull(page.start()).to();
    }
}
