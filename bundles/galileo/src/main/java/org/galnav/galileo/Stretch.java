package org.galnav.galileo;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Reception;

/** Follows one value that a satellite repeats, on each signal, and publishes for how long it is heard without a gap. */
final class Stretch {
    /** The first and the last page, on each of two signals. */
    static final int SLOTS = 4;

    private static final long REFRESH_NANOS = TimeUnit.SECONDS.toNanos(Reception.REFRESH_SECONDS);

    private final int firstSlot;
    private final double gapSeconds;
    private final BiPredicate<Page, Page> same;
    private final Function<Page, List<NavRecord>> records;

    /** {@code records} reads the value in a page; a longer silence than {@code gapSeconds} ends a stretch. */
    Stretch(int firstSlot, double gapSeconds, BiPredicate<Page, Page> same, Function<Page, List<NavRecord>> records) {
        this.firstSlot = firstSlot;
        this.gapSeconds = gapSeconds;
        this.same = same;
        this.records = records;
    }

    /** Whether a stretch is due to be published anew between two of its pages. */
    static boolean refreshes(Page last, Page page) {
        return PageTimes.latest(last).nanos() / REFRESH_NANOS
                != PageTimes.latest(page).nanos() / REFRESH_NANOS;
    }

    /** Takes a page that has bounds on its time, and returns whether that began a stretch or refreshed one. */
    boolean hear(Page page, ParseContext context) {
        int slot = firstSlot + 2 * Slots.signal(page);
        Page first = context.recall(slot);
        Page last = context.recall(slot + 1);
        context.keep(slot + 1, page);
        if (first != null && last != null) {
            if (Math.abs(PageTimes.latest(page).secondsSince(PageTimes.latest(last))) <= gapSeconds
                    && !PageTimes.latest(page)
                            .isBefore(Objects.requireNonNull(first.start()).from())
                    && same.test(first, page)) {
                boolean due = refreshes(last, page);
                if (due) {
                    publish(first, page, context);
                }
                return due;
            }
            publish(first, last, context);
        }
        context.keep(slot, page);
        publish(page, page, context);
        return true;
    }

    /** Publishes the stretches as far as they have come. */
    void finish(ParseContext context) {
        for (int slot = firstSlot; slot < firstSlot + SLOTS; slot += 2) {
            Page first = context.recall(slot);
            if (first != null) {
                publish(first, Objects.requireNonNull(context.recall(slot + 1)), context);
            }
        }
    }

    private void publish(Page first, Page last, ParseContext context) {
        for (NavRecord record : records.apply(first)) {
            context.publish(new Reception(record, first.channel().source(), PageTimes.latest(last)));
        }
    }
}
