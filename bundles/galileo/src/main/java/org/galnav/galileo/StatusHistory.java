package org.galnav.galileo;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.galnav.api.Bits;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;
import org.galnav.coding.Layout;

/** What a satellite says of its health and group delays, and its dummy pages, whatever sets there are. */
public final class StatusHistory {
    private final Ephemeris.Message message;
    private final Function<Bits, Word> words;
    private final Layout.Mask fields;
    private final Stretch stretch;

    /** {@code words} reads the word in a page, and {@code status} is the layout that has the flags. */
    public StatusHistory(Ephemeris.Message message, Function<Bits, Word> words, Layout status) {
        this.message = message;
        this.words = words;
        this.fields = status.mask(EphemerisCodec.STATUS_FIELDS);
        // One missed page ends a stretch, since another receiver may have heard a change in it.
        stretch = new Stretch(Slots.STATUS_STRETCH, 1.5 * Fields.subframeSeconds(message), this::same, this::status);
    }

    /** Takes a page with the flags, or a dummy page. */
    public void add(Page page, ParseContext context) {
        if (page.start() != null) {
            stretch.hear(page, context);
        }
    }

    public void finish(ParseContext context) {
        stretch.finish(context);
    }

    private boolean same(Page one, Page other) {
        return (isDummy(one) || isDummy(other))
                ? isDummy(one) && isDummy(other)
                : fields.agree(
                        words.apply(one.bits()).bits(),
                        words.apply(other.bits()).bits());
    }

    /** Where a dummy page's time has only bounds, the warning holds from the earlier. */
    private List<NavRecord> status(Page page) {
        Origin late = Origin.of(page);
        Origin origin = new Origin(
                late.format(),
                late.sender(),
                late.signals(),
                Objects.requireNonNull(page.start()).from());
        Values flags = isDummy(page) ? new ValueMap() : words.apply(page.bits());
        return List.of(EphemerisCodec.decodeStatus(message, isDummy(page), flags, origin));
    }

    private static boolean isDummy(Page page) {
        return page.header().kind() == PageHeader.Kind.DUMMY;
    }
}
