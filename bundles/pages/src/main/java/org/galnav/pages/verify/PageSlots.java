package org.galnav.pages.verify;

import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.PageCheck;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.page.ReceiverPage;
import org.galnav.pages.PagePlaces;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the pages of both sides of a channel alike: within the frame where pages carry a counter, and otherwise
 * within the week.
 */
final class PageSlots {
    /** Pages; taken for a frame whose length is not known. */
    private static final long SHORTEST_FRAME = 60;

    private final MessageFormat format;
    private final Framing framing;
    private final PagePlaces places;
    private final @Nullable FrameLayout layout;
    private final boolean counted;

    /** The counter, less one, minus the slot that the receiver's time alone would give. */
    private OptionalLong counterShift = OptionalLong.empty();

    PageSlots(MessageFormat format, @Nullable Signal signal) {
        this.format = format;
        this.framing = format.framing();
        this.places = new PagePlaces(format, signal);
        this.layout = places.layout().orElse(null);
        this.counted = format.frameLayout(format.signals().get(0))
                .map(FrameLayout::counted)
                .orElse(true);
    }

    MessageFormat format() {
        return format;
    }

    /** How far apart, in symbols, two pages of one slot are sure to be the same page. */
    long reach() {
        return (layout == null ? SHORTEST_FRAME : period(layout)) * framing.pageSymbols() / 2;
    }

    OptionalLong of(Page page) {
        return layout == null ? counter(page.header()) : wrapped(places.place(page));
    }

    /** Takes the oldest page from the receiver's lines, with its second half if that follows. */
    LoggedPage takeOldest(Deque<ReceiverPage> pending) {
        ReceiverPage first = pending.remove();
        List<ReceiverPage> lines = new ArrayList<>(List.of(first));
        int offset = offset(first);
        Bits bits = first.bits();
        while (!pending.isEmpty() && continues(first, offset, bits, pending.element())) {
            lines.add(pending.element());
            bits = bits.concat(pending.remove().bits());
        }
        PageHeader header = inspect(bits);
        double start = first.secondsOfWeek() - seconds(offset);
        PageCheck passed = header.kind() == PageHeader.Kind.FAILED ? null : framing.check();
        return new LoggedPage(lines, bits, offset, passed, slot(header, start, pending));
    }

    private boolean continues(ReceiverPage first, int offset, Bits sofar, ReceiverPage next) {
        double late = next.secondsOfWeek() - first.secondsOfWeek() - seconds(sofar.length());
        return offset(next) == offset + sofar.length() && Math.round(late) % GstTime.SECONDS_PER_WEEK == 0;
    }

    /** Which part of a page a line is: by its time where the signal is known, since its bits may be what is wrong. */
    private int offset(ReceiverPage line) {
        int unit = framing.unitBits();
        if (line.bits().length() != unit) {
            return 0;
        }
        if (layout != null) {
            long units = Math.round((line.secondsOfWeek() - layout.startSecond()) / seconds(unit));
            return unit * Math.floorMod(units, framing.unitsPerPage());
        }
        return framing.fixedBits().entrySet().stream()
                .filter(fixed -> line.bits().get(fixed.getKey() % unit) == fixed.getValue())
                .mapToInt(fixed -> fixed.getKey() / unit * unit)
                .min()
                .orElse(0);
    }

    /** A counter is believed only on a page that passes. One that fails gets it from the time of those around it. */
    private OptionalLong slot(PageHeader header, double start, Deque<ReceiverPage> later) {
        OptionalLong counter = counter(header);
        if (layout == null) {
            return counter;
        }
        if (counter.isPresent()) {
            counterShift = shift(counter, start, layout);
            return counter;
        }
        for (Iterator<ReceiverPage> lines = later.iterator(); counted && counterShift.isEmpty() && lines.hasNext(); ) {
            ReceiverPage line = lines.next();
            counterShift = shift(counter(inspect(line.bits())), line.secondsOfWeek(), layout);
        }
        counterShift = OptionalLong.of(counterShift.orElse(0));
        return wrapped(OptionalLong.of(byTime(start, layout) + counterShift.getAsLong()));
    }

    private OptionalLong shift(OptionalLong counter, double start, FrameLayout frame) {
        return counter.isEmpty() ? counter : OptionalLong.of(counter.getAsLong() - byTime(start, frame));
    }

    private long byTime(double secondsOfWeek, FrameLayout frame) {
        return Math.round((secondsOfWeek - frame.startSecond()) / framing.pageSeconds());
    }

    private OptionalLong counter(PageHeader header) {
        return counted && header.type().isPresent()
                ? OptionalLong.of(header.type().getAsInt() - 1)
                : OptionalLong.empty();
    }

    private OptionalLong wrapped(OptionalLong place) {
        return layout == null || place.isEmpty()
                ? place
                : OptionalLong.of(Math.floorMod(place.getAsLong(), period(layout)));
    }

    private long period(FrameLayout frame) {
        return counted ? frame.pagesPerFrame() : Math.round(GstTime.SECONDS_PER_WEEK / framing.pageSeconds());
    }

    private PageHeader inspect(Bits bits) {
        return bits.length() == framing.pageBits() ? format.inspect(bits) : PageHeader.FAILED;
    }

    private double seconds(int bits) {
        return framing.pageSeconds() * bits / framing.pageBits();
    }
}
