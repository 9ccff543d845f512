package org.galnav.galileo;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Origin;
import org.galnav.api.record.Reception;
import org.galnav.coding.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Collects words or pages 1 to 4 of one IODnav into an ephemeris.
 *
 * <p>Health and group delays have no IODnav and change with the set, so a complete set waits for a status page that was
 * sent no earlier than its first part. It is published again whenever its status changes.
 */
public final class EphemerisAssembler {
    public static final int PARTS = 4;

    /** How far from a set a status may be that it takes for want of its own, s. */
    private static final double STATUS_LIFETIME = 600;

    /** Galileo sends toe and toc alike; further apart than an ephemeris is valid, they come from two sets, s. */
    private static final double MAX_TOE_TO_TOC = 4 * 3600;

    private final Ephemeris.Message message;
    private final Function<Bits, Word> words;
    private final SetParts parts;
    private final Layout.Mask statusFields;
    private final Layout.Mask healthFields;

    /** {@code words} reads the word in a page; {@code parts} are the layouts of types 1 to 4. */
    public EphemerisAssembler(
            Ephemeris.Message message, Function<Bits, Word> words, List<Layout> parts, Layout status) {
        this.message = message;
        this.words = words;
        this.parts = new SetParts(words, parts);
        this.statusFields = status.mask(EphemerisCodec.STATUS_FIELDS);
        this.healthFields = status.mask(EphemerisCodec.HEALTH_FIELDS);
    }

    /** Takes a page of type 1 to 4. */
    public void addPart(Page page, Word word, ParseContext context) {
        if (!PageTimes.within(SetParts.LIFETIME, page, page)) {
            context.skipped("part of an ephemeris whose time is not known");
            return;
        }
        int iodNav = word.getInt(Fields.IOD_NAV);
        int generation = SetParts.generation(iodNav);
        Page before = context.recall(Slots.BEING_SENT + Slots.signal(page));
        context.keep(Slots.BEING_SENT + Slots.signal(page), page);
        boolean known = parts.has(page, word, context);
        if (before != null && (!known || Stretch.refreshes(before, page))) {
            noteOldSet(known && parts.generation(before) == generation ? page : before, context);
        }
        if (known) {
            return;
        }
        Page current = context.recall(Slots.CURRENT_SET);
        if (current != null && parts.generation(current) == generation) {
            giveUpOn(current, context);
        }
        context.keep(Slots.PUBLISHED_WITH + generation, null);
        parts.add(page, word, Fields.subframeSeconds(message), context);
        if (SetParts.of(generation, context).size() == PARTS) {
            complete(page, false, context);
        }
    }

    private void complete(Page last, boolean borrowed, ParseContext context) {
        int generation = parts.generation(last);
        giveUpOn(context.recall(Slots.CURRENT_SET), context);
        context.keep(Slots.CURRENT_SET, last);
        statuses(borrowed, last, context)
                .filter(status -> isFor(generation, status, context))
                .findFirst()
                .ifPresent(status -> publish(generation, status, context));
    }

    /** Other sources are asked only once this one has had its chance, so that its own words come first. */
    private void borrowFor(@Nullable Page part, ParseContext context) {
        if (part != null && publishedWith(parts.generation(part), context) == null && parts.borrow(part, context)) {
            complete(part, true, context);
        }
    }

    /** Takes a page with health and group delays. */
    public void addStatus(Page page, ParseContext context) {
        if (page.start() == null) {
            return;
        }
        Page current = context.recall(Slots.CURRENT_SET);
        if (current != null && !PageTimes.within(SetParts.LIFETIME, current, page)) {
            giveUpOn(current, context);
        }
        context.keep(Slots.STATUS, page);
        Page sending = context.recall(Slots.BEING_SENT + Slots.signal(page));
        borrowFor(sending, context);
        current = context.recall(Slots.CURRENT_SET);
        if (current == null) {
            return;
        }
        int generation = parts.generation(current);
        int beingSent = sending == null ? generation : parts.generation(sending);
        boolean due;
        if (publishedWith(generation, context) == null) {
            due = true;
        } else if (sending != null
                && PageTimes.within(Fields.subframeSeconds(message), sending, page)
                && publishedWith(beingSent, context) != null) {
            generation = beingSent;
            due = differs(statusFields, page, generation, context);
        } else {
            // The status may be that of a set that is not complete yet. A warning cannot wait for it; an all-clear
            // must.
            boolean ofThisSet = beingSent == generation;
            due = differs(healthFields, page, generation, context)
                    && (ofThisSet || EphemerisCodec.warns(words.apply(page.bits())));
        }
        if (due && isFor(generation, page, context)) {
            publish(generation, page, context);
        }
    }

    /** Publishes a set that still waits for its status: with one from near it, or else as unknown. */
    public void finish(ParseContext context) {
        for (int signal = 0; signal < 2; signal++) {
            Page last = context.recall(Slots.BEING_SENT + signal);
            if (last != null) {
                borrowFor(last, context);
                noteOldSet(last, context);
            }
        }
        publishIfWaiting(context.recall(Slots.CURRENT_SET), true, context);
    }

    /** The parts that are held for an IODnav; just after a change of set, for an earlier one with its low bits. */
    public List<Page> parts(int iodNav, ParseContext context) {
        return SetParts.of(SetParts.generation(iodNav), context);
    }

    private void giveUpOn(@Nullable Page current, ParseContext context) {
        publishIfWaiting(current, false, context);
        context.keep(Slots.CURRENT_SET, null);
    }

    /** Other sources count only at the end, when the order in which files were read no longer matters. */
    private void publishIfWaiting(@Nullable Page current, boolean ended, ParseContext context) {
        if (current == null) {
            return;
        }
        int generation = parts.generation(current);
        if (publishedWith(generation, context) != null) {
            return;
        }
        // Where another source has the set with its own status, an older one would only make a change that never was.
        boolean published = ended
                && SetParts.isPublishedElsewhere(generation, current, context)
                && parts.areHeldElsewhere(generation, context);
        Optional<Page> near = statuses(ended, current, context)
                .filter(status -> !published && PageTimes.within(STATUS_LIFETIME, status, current))
                .findFirst();
        publish(generation, near.orElse(null), context);
    }

    /** This source's latest status, and then, if they are wanted, those of others from the time of a page. */
    private Stream<Page> statuses(boolean others, Page near, ParseContext context) {
        Stream<Page> own = Stream.ofNullable(context.recall(Slots.STATUS));
        return others
                ? Stream.concat(
                        own,
                        context.recallElsewhere(Slots.STATUS).stream()
                                .filter(status -> PageTimes.within(Fields.subframeSeconds(message), status, near)))
                : own;
    }

    private static boolean isFor(int generation, Page status, ParseContext context) {
        return SetParts.of(generation, context).stream()
                .anyMatch(part -> !PageTimes.latest(status).isBefore(PageTimes.latest(part))
                        && PageTimes.within(SetParts.LIFETIME, status, part));
    }

    private boolean differs(Layout.Mask fields, Page status, int generation, ParseContext context) {
        Page published = Objects.requireNonNull(publishedWith(generation, context));
        return !fields.agree(
                words.apply(status.bits()).bits(), words.apply(published.bits()).bits());
    }

    private static @Nullable Page publishedWith(int generation, ParseContext context) {
        return context.recall(Slots.PUBLISHED_WITH + generation);
    }

    /** Says that a set was still being sent in a part, if it is old by then. */
    private void noteOldSet(Page part, ParseContext context) {
        int generation = parts.generation(part);
        Page status = publishedWith(generation, context);
        GstTime heard = PageTimes.latest(part);
        if (status == null || heard.isBefore(PageTimes.latest(status))) {
            return;
        }
        Values set = values(generation, context);
        if (isPossible(set, heard)
                && heard.secondsSince(heard.nearest(set.get(Fields.TOE))) >= Reception.SET_AGE_SECONDS) {
            context.publish(new Reception(
                    decode(generation, status, context), part.channel().source(), heard));
        }
    }

    private void publish(int generation, @Nullable Page status, ParseContext context) {
        context.keep(Slots.PUBLISHED_WITH + generation, status);
        Ephemeris ephemeris = decode(generation, status, context);
        if (isPossible(
                values(generation, context),
                Objects.requireNonNull(ephemeris.origin().time()))) {
            context.publish(ephemeris);
        } else {
            context.skipped("ephemeris with an impossible toe or toc");
        }
    }

    private static boolean isPossible(Values set, GstTime sent) {
        double toe = set.get(Fields.TOE);
        double toc = set.get(Fields.TOC);
        return Math.max(toe, toc) < GstTime.SECONDS_PER_WEEK
                && Math.abs(sent.nearest(toe).secondsSince(sent.nearest(toc))) <= MAX_TOE_TO_TOC;
    }

    private Ephemeris decode(int generation, @Nullable Page status, ParseContext context) {
        List<Page> held = SetParts.of(generation, context);
        Origin origin =
                Origin.of(status != null ? status : Collections.max(held, Comparator.comparing(PageTimes::latest)));
        for (Page part : held) {
            origin = origin.withSignals(Origin.of(part).signals());
        }
        Values set = values(generation, context);
        // An F/NAV set has a status of its own in page 1.
        return EphemerisCodec.decode(message, set, status == null ? set : words.apply(status.bits()), origin);
    }

    private Values values(int generation, ParseContext context) {
        Values set = new ValueMap();
        for (Page part : SetParts.of(generation, context)) {
            set = words.apply(part.bits()).and(set);
        }
        return set;
    }
}
