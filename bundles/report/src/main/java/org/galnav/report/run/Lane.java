package org.galnav.report.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.Framing;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.jspecify.annotations.Nullable;

/** One channel's history. Places along it are seconds since its first page, since its time may be unknown. */
final class Lane {
    private static final int MAX_MARKS = 200;

    private final PageBins bins = new PageBins();
    private final Deque<SyncEvent> unplaced = new ArrayDeque<>();
    private final List<Mark> marks = new ArrayList<>();
    private final Map<Framing, SyncFold> folds = new LinkedHashMap<>();
    private Channel channel;
    private @Nullable Framing framing;
    private @Nullable GstTime origin;
    private double lastPlace;
    private long lastIndex;

    Lane(Channel channel) {
        this.channel = channel;
    }

    /** False if the receiver has given the channel to another satellite or signal. */
    boolean continuesAs(Channel now) {
        return agree(channel.satellite(), now.satellite()) && agree(channel.signal(), now.signal());
    }

    private static boolean agree(@Nullable Object before, @Nullable Object now) {
        return before == null || now == null || before.equals(now);
    }

    void page(Page page, Framing pageFraming) {
        double place = place(page, pageFraming);
        if (framing == null) {
            framing = pageFraming;
            folds.keySet().retainAll(Set.of(pageFraming));
        }
        long index = page.symbols() == null ? 0 : page.symbols().index();
        // Events may come well ahead of their pages. A loss belongs to the page before it, and the others to the next.
        placeEvents(event -> event.index() <= index && event.kind() == SyncEvent.Kind.LOSS);
        channel = page.channel();
        lastPlace = place;
        lastIndex = index;
        placeEvents(event -> event.index() <= index);
        bins.add(Math.round(place / pageSeconds()), page);
    }

    /** By the page's time if it has one; otherwise counted on from the previous page, within its bounds. */
    private double place(Page page, Framing pageFraming) {
        SymbolOrigin symbols = page.symbols();
        double elapsed = symbols == null
                ? pageFraming.pageSeconds()
                : (symbols.index() - lastIndex) / (double) pageFraming.symbolsPerSecond();
        double counted = framing == null ? 0 : lastPlace + elapsed;
        TimeSpan bounds = page.start();
        if (bounds == null) {
            return counted;
        }
        if (origin == null) {
            origin = bounds.to().plusSeconds(-counted);
        }
        return Math.max(bounds.from().secondsSince(origin), Math.min(bounds.to().secondsSince(origin), counted));
    }

    void sync(SyncEvent event) {
        if (marks.size() + unplaced.size() < MAX_MARKS) {
            unplaced.add(event);
        }
    }

    private void placeEvents(Predicate<SyncEvent> due) {
        while (framing != null && !unplaced.isEmpty() && due.test(unplaced.element())) {
            SyncEvent event = unplaced.remove();
            marks.add(new Mark(lastPlace + (event.index() - lastIndex) / (double) framing.symbolsPerSecond(), event));
        }
    }

    /** The folds that the symbols go into: one for each candidate until a page has told the format. */
    Collection<SyncFold> folds(Collection<Framing> candidates) {
        if (framing == null && folds.isEmpty()) {
            candidates.forEach(candidate -> folds.put(candidate, new SyncFold(candidate)));
        }
        return folds.values();
    }

    /** That of the channel's format; where no page was found, that of the format that fits best. */
    Optional<SyncFold.Window> correlation() {
        return folds.values().stream().map(SyncFold::window).max(Comparator.comparingDouble(SyncFold.Window::peak));
    }

    /** Such as {@code E11 e1b}, followed by a receiver's own name for the channel. */
    String label() {
        Satellite satellite = channel.satellite();
        Signal signal = channel.signal();
        if (satellite == null || signal == null) {
            return "channel " + channel.id();
        }
        boolean named = channel.id().contains(satellite.toString());
        return satellite + " " + signal + (named ? "" : " (" + channel.id() + ")");
    }

    /** The time of the first page; empty if no page had a time. */
    Optional<GstTime> origin() {
        return Optional.ofNullable(origin);
    }

    /** The length of a slot of {@link #bins()}, s; 0 before the first page. */
    double pageSeconds() {
        return framing == null ? 0 : framing.pageSeconds();
    }

    PageBins bins() {
        return bins;
    }

    List<Mark> marks() {
        placeEvents(event -> true);
        return marks;
    }

    record Mark(double place, SyncEvent event) {}
}
