package org.galnav.galileo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.coding.Layout;

/** The words or pages 1 to 4 that a source has of a satellite's latest sets. */
final class SetParts {
    /** IODnav comes round again within a day, so parts further apart than this are never joined, s. */
    static final double LIFETIME = 2 * 3600;

    /** How far one channel's pages may lag another's while they wait for their time, s. */
    private static final double MAX_DISORDER = 60;

    private static final int PARTS = EphemerisAssembler.PARTS;

    private final Function<Bits, Word> words;
    private final List<Layout.Mask> fields;

    SetParts(Function<Bits, Word> words, List<Layout> layouts) {
        this.words = words;
        this.fields = layouts.stream()
                .map(part -> part.mask(EphemerisCodec.SET_FIELDS))
                .toList();
    }

    static int generation(int iodNav) {
        return iodNav % Slots.GENERATIONS;
    }

    int generation(Page part) {
        return generation(iodNav(part));
    }

    static List<Page> of(int generation, ParseContext context) {
        List<Page> parts = new ArrayList<>(PARTS);
        for (int type = 1; type <= PARTS; type++) {
            Page part = context.recall(slot(generation, type));
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Whether a part is held already. One from well before it is news, as where a file has one signal after another. */
    boolean has(Page page, Word word, ParseContext context) {
        Page held = context.recall(slot(generation(word.getInt(Fields.IOD_NAV)), word.type()));
        return held != null
                && PageTimes.within(LIFETIME, held, page)
                && PageTimes.latest(held).secondsSince(PageTimes.latest(page)) < MAX_DISORDER
                && agree(word, held);
    }

    /** Keeps a new part, and drops whatever cannot belong with it: if it replaces another, all from before its sub-frame. */
    void add(Page page, Word word, int subframeSeconds, ParseContext context) {
        int iodNav = word.getInt(Fields.IOD_NAV);
        int generation = generation(iodNav);
        boolean replaces = context.recall(slot(generation, word.type())) != null;
        for (Page part : of(generation, context)) {
            if ((replaces && !PageTimes.within(subframeSeconds - 1.0, part, page)) || !belongs(part, iodNav, page)) {
                context.keep(slot(generation, words.apply(part.bits()).type()), null);
            }
        }
        context.keep(slot(generation, word.type()), page);
    }

    /**
     * Completes the set of a part from other sources, and returns whether it did. It does not where any two disagree,
     * nor where another has published the set: this source must hear it to count as its witness.
     */
    boolean borrow(Page page, ParseContext context) {
        int iodNav = iodNav(page);
        int generation = generation(iodNav);
        if (of(generation, context).size() == PARTS || isPublishedElsewhere(generation, page, context)) {
            return false;
        }
        List<Page> chosen = new ArrayList<>(PARTS);
        for (int type = 1; type <= PARTS; type++) {
            List<Page> offers = Stream.concat(
                            Stream.ofNullable(context.recall(slot(generation, type))),
                            context.recallElsewhere(slot(generation, type)).stream())
                    .filter(part -> belongs(part, iodNav, page))
                    .toList();
            if (offers.isEmpty()
                    || !offers.stream()
                            .allMatch(part -> agree(words.apply(offers.get(0).bits()), part))) {
                return false;
            }
            chosen.add(offers.get(0));
        }
        for (int type = 1; type <= PARTS; type++) {
            context.keep(slot(generation, type), chosen.get(type - 1));
        }
        return true;
    }

    static boolean isPublishedElsewhere(int generation, Page near, ParseContext context) {
        for (Page status : context.recallElsewhere(Slots.PUBLISHED_WITH + generation)) {
            // A generation comes round after eight sets, which take at least 80 minutes.
            if (PageTimes.within(LIFETIME / 2, status, near)) {
                return true;
            }
        }
        return false;
    }

    /** Whether another source holds the very parts that this one does. */
    boolean areHeldElsewhere(int generation, ParseContext context) {
        return of(generation, context).stream()
                .map(part -> words.apply(part.bits()))
                .allMatch(word -> context.recallElsewhere(slot(generation, word.type())).stream()
                        .anyMatch(other -> agree(word, other)));
    }

    private boolean belongs(Page part, int iodNav, Page page) {
        return iodNav(part) == iodNav && PageTimes.within(LIFETIME, part, page);
    }

    private boolean agree(Word word, Page other) {
        return fields.get(word.type() - 1)
                .agree(word.bits(), words.apply(other.bits()).bits());
    }

    private int iodNav(Page part) {
        return words.apply(part.bits()).getInt(Fields.IOD_NAV);
    }

    private static int slot(int generation, int type) {
        return Slots.PARTS + PARTS * generation + type - 1;
    }
}
