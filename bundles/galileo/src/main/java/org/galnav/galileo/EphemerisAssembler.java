package org.galnav.galileo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Origin;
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

    /** IODnav comes round again within a day, so parts further apart than this are never joined, s. */
    private static final double SET_LIFETIME = 2 * 3600;

    /** How old a status may be for a set that gets no newer one, s. */
    private static final double STATUS_LIFETIME = 600;

    /** Galileo sends toe and toc alike; further apart than an ephemeris is valid, they come from two sets, s. */
    private static final double MAX_TOE_TO_TOC = 4 * 3600;

    private final Ephemeris.Message message;
    private final Function<Bits, Word> words;
    private final List<Layout.Mask> setFields;
    private final Layout.Mask statusFields;

    /** {@code words} reads the word in a page; {@code parts} are the layouts of types 1 to 4. */
    public EphemerisAssembler(
            Ephemeris.Message message, Function<Bits, Word> words, List<Layout> parts, Layout status) {
        this.message = message;
        this.words = words;
        this.setFields =
                parts.stream().map(part -> part.mask(EphemerisCodec.SET_FIELDS)).toList();
        this.statusFields = status.mask(EphemerisCodec.STATUS_FIELDS);
    }

    /** Takes a page of type 1 to 4. */
    public void addPart(Page page, Word word, ParseContext context) {
        if (!PageTimes.within(SET_LIFETIME, page, page)) {
            context.skipped("part of an ephemeris whose time is not known");
            return;
        }
        int generation = generation(word.getInt(Fields.IOD_NAV));
        int slot = slot(generation, word.type());
        Page held = context.recall(slot);
        if (held != null
                && PageTimes.within(SET_LIFETIME, held, page)
                && setFields
                        .get(word.type() - 1)
                        .agree(word.bits(), words.apply(held.bits()).bits())) {
            return;
        }
        dropOtherSet(page, word, held != null, context);
        context.keep(slot, page);
        if (parts(generation, context).size() == PARTS) {
            finish(context);
            context.keep(Slots.CURRENT_SET, page);
            publishIfStatusIsRecent(generation, context);
        }
    }

    /** Takes a page with health and group delays. */
    public void addStatus(Page page, ParseContext context) {
        if (page.start() == null) {
            return;
        }
        Page current = context.recall(Slots.CURRENT_SET);
        if (current != null && !PageTimes.within(SET_LIFETIME, current, page)) {
            finish(context);
            current = null;
        }
        context.keep(Slots.STATUS, page);
        if (current != null) {
            publishIfStatusIsRecent(generation(current), context);
        }
    }

    /** Publishes a set that still waits for its status: with one from just before it, or else as unknown. */
    public void finish(ParseContext context) {
        Page current = context.recall(Slots.CURRENT_SET);
        if (current == null) {
            return;
        }
        int generation = generation(current);
        if (context.recall(Slots.PUBLISHED_WITH + generation) == null) {
            Page status = context.recall(Slots.STATUS);
            publish(
                    generation,
                    status != null && PageTimes.within(STATUS_LIFETIME, status, current) ? status : null,
                    context);
        }
        context.keep(Slots.CURRENT_SET, null);
    }

    /** The parts that are held for an IODnav; just after a change of set, for an earlier one with its low bits. */
    public List<Page> parts(int iodNav, ParseContext context) {
        List<Page> parts = new ArrayList<>(PARTS);
        for (int type = 1; type <= PARTS; type++) {
            Page part = context.recall(slot(generation(iodNav), type));
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Empties a generation of whatever cannot belong with a new part: of everything, if the part replaces another. */
    private void dropOtherSet(Page page, Word word, boolean replaces, ParseContext context) {
        int iodNav = word.getInt(Fields.IOD_NAV);
        int generation = generation(iodNav);
        Page current = context.recall(Slots.CURRENT_SET);
        if (current != null && generation(current) == generation) {
            finish(context);
        }
        context.keep(Slots.PUBLISHED_WITH + generation, null);
        for (Page part : parts(generation, context)) {
            Word held = words.apply(part.bits());
            if (replaces || held.getInt(Fields.IOD_NAV) != iodNav || !PageTimes.within(SET_LIFETIME, part, page)) {
                context.keep(slot(generation, held.type()), null);
            }
        }
    }

    private void publishIfStatusIsRecent(int generation, ParseContext context) {
        Page status = context.recall(Slots.STATUS);
        Page published = context.recall(Slots.PUBLISHED_WITH + generation);
        if (status == null
                || (published != null
                        && statusFields.agree(
                                words.apply(status.bits()).bits(),
                                words.apply(published.bits()).bits()))) {
            return;
        }
        if (parts(generation, context).stream().anyMatch(part -> followsSoon(status, part))) {
            publish(generation, status, context);
        }
    }

    private static boolean followsSoon(Page status, Page part) {
        return !PageTimes.latest(status).isBefore(PageTimes.latest(part))
                && PageTimes.within(SET_LIFETIME, status, part);
    }

    private void publish(int generation, @Nullable Page status, ParseContext context) {
        List<Page> parts = parts(generation, context);
        Origin origin =
                Origin.of(status != null ? status : Collections.max(parts, Comparator.comparing(PageTimes::latest)));
        Values set = new ValueMap();
        for (Page part : parts) {
            origin = origin.withSignals(Origin.of(part).signals());
            set = words.apply(part.bits()).and(set);
        }
        context.keep(Slots.PUBLISHED_WITH + generation, status);
        // An F/NAV set has a status of its own in page 1.
        Ephemeris ephemeris =
                EphemerisCodec.decode(message, set, status == null ? set : words.apply(status.bits()), origin);
        if (Math.max(set.get(Fields.TOE), set.get(Fields.TOC)) >= GstTime.SECONDS_PER_WEEK
                || Math.abs(ephemeris
                                .orbit()
                                .toe()
                                .secondsSince(ephemeris.clock().toc()))
                        > MAX_TOE_TO_TOC) {
            context.skipped("ephemeris with an impossible toe or toc");
        } else {
            context.publish(ephemeris);
        }
    }

    private int generation(Page part) {
        return generation(words.apply(part.bits()).getInt(Fields.IOD_NAV));
    }

    private static int generation(int iodNav) {
        return iodNav % Slots.GENERATIONS;
    }

    private static int slot(int generation, int type) {
        return Slots.PARTS + PARTS * generation + type - 1;
    }
}
