package org.galnav.pages.verify;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.page.SymbolOrigin;
import org.jspecify.annotations.Nullable;

/** Holds the latest pages of both sides of one channel, and settles each of the receiver's once ours must have come. */
final class ChannelComparison {
    /** Ours come up to 512 pages late, since the pipeline waits for their time and sender. */
    private static final int MAX_PENDING_LINES = 1200;

    private static final int MAX_HELD_PAGES = 2048;

    /** A logged page waits until ours are this far ahead of it, so that those of other channels have come too. */
    private static final int LEAD_PAGES = 1024;

    private final Collection<ChannelComparison> others;
    private final ComparisonTally tally;
    private final Deque<ReceiverPage> pending = new ArrayDeque<>();
    private final HeldPages held = new HeldPages();
    private Channel channel;
    private @Nullable PageSlots slots;

    ChannelComparison(Channel channel, Collection<ChannelComparison> others, ComparisonTally.Budget budget) {
        this.channel = channel;
        this.others = others;
        this.tally = new ComparisonTally(budget);
    }

    Channel channel() {
        return channel;
    }

    ComparisonTally tally() {
        return tally;
    }

    /** Null if it only stands in for formats that are framed alike: one of a single signal would have told the signal. */
    @Nullable
    String certainFormatName() {
        return slots != null
                        && channel.signal() == null
                        && slots.format().signals().size() == 1
                ? null
                : formatName();
    }

    private @Nullable String formatName() {
        return slots == null ? null : slots.format().name();
    }

    void add(Page page, MessageFormat format) {
        if (slots == null || !format.name().equals(formatName()) || !channel.equals(page.channel())) {
            channel = page.channel();
            slots = new PageSlots(format, channel.signal());
        }
        SymbolOrigin origin = page.symbols();
        if (origin == null) {
            // It is the receiver's own page, standing in on a channel without symbols.
            return;
        }
        held.add(page, origin.index(), slots.of(page));
        tally.countOurs();
        long settled = origin.index() - (long) LEAD_PAGES * format.framing().pageSymbols();
        while (!pending.isEmpty() && pending.element().symbolsBefore() < settled) {
            settleOldest();
        }
        held.keep(MAX_HELD_PAGES, tally::onlyOurs);
    }

    void add(ReceiverPage page) {
        tally.expectReceiver();
        pending.add(page);
        if (pending.size() > MAX_PENDING_LINES) {
            settleOldest();
        }
    }

    void settleAll() {
        while (!pending.isEmpty()) {
            settleOldest();
        }
    }

    void forget() {
        held.keep(0, tally::onlyOurs);
    }

    private void settleOldest() {
        if (slots == null) {
            tally.onlyReceiver(pending.remove());
            return;
        }
        LoggedPage logged = slots.takeOldest(pending);
        held.claim(logged, slots.reach())
                .or(() -> others.stream()
                        .filter(this::hasSameSignal)
                        .flatMap(other -> other.held.lookAlike(logged).stream())
                        .min(Comparator.comparingInt(logged::distance)))
                .ifPresentOrElse(ours -> tally.compare(ours, logged), () -> tally.onlyReceiver(logged.first()));
    }

    /** As a pilot channel has, whose symbols may cover pages that those of its data channel do not. */
    private boolean hasSameSignal(ChannelComparison other) {
        return !other.equals(this)
                && Objects.equals(other.channel.satellite(), channel.satellite())
                && Objects.equals(other.channel.signal(), channel.signal())
                && Objects.equals(other.formatName(), formatName());
    }
}
