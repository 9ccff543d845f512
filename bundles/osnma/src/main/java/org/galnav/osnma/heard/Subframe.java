package org.galnav.osnma.heard;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galnav.api.Satellite;
import org.galnav.osnma.message.Subframes;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one satellite in one sub-frame. Where a source disagrees with what came first, its pages form a rival,
 * which falls back on the first for all others: so a spoofed receiver cannot hide what an honest one heard.
 */
public final class Subframe {
    public static final int PAGES = 15;
    public static final int MACK_BITS_PER_PAGE = 32;

    private final Satellite satellite;
    private final long number;
    private final String source;
    private final @Nullable Subframe first;
    private final @Nullable Heard[] bySecond = new Heard[Subframes.SECONDS];

    /** A bit for each E1-B page that has OSNMA. */
    private int osnmaPages;

    Subframe(Heard heard, @Nullable Subframe first) {
        this.satellite = heard.satellite();
        this.number = heard.subframe();
        this.source = heard.source();
        this.first = first;
    }

    /** A bit for each page that holds some of these MACK bits. */
    public static int pagesOf(int offset, int length) {
        return (2 << ((offset + length - 1) / MACK_BITS_PER_PAGE)) - (1 << (offset / MACK_BITS_PER_PAGE));
    }

    public Satellite satellite() {
        return satellite;
    }

    public long number() {
        return number;
    }

    /** The source of its first page. */
    public String source() {
        return source;
    }

    public int osnmaPages() {
        return first == null ? osnmaPages : osnmaPages | first.osnmaPages;
    }

    public boolean hasMack(int offset, int length) {
        return (pagesOf(offset, length) & ~osnmaPages()) == 0;
    }

    /** The E1-B page of a number from 0 to 14. */
    public @Nullable Heard e1(int page) {
        return at(Heard.SECONDS * page + 1);
    }

    /** A page's byte of HKROOT; -1 if it has none. */
    public int hkroot(int page) {
        Heard heard = e1(page);
        return heard != null && heard.osnma() != 0 ? (int) (heard.osnma() >>> MACK_BITS_PER_PAGE) : -1;
    }

    /** A page's 32 bits of MACK; zeros if it has none. */
    public int mackOf(int page) {
        Heard heard = e1(page);
        return heard == null ? 0 : (int) heard.osnma();
    }

    /** A field of MACK, of up to 40 bits. */
    public long mack(int offset, int length) {
        long field = 0;
        for (int at = offset; at < offset + length; ) {
            int within = at % MACK_BITS_PER_PAGE;
            int width = Math.min(MACK_BITS_PER_PAGE - within, offset + length - at);
            field = field << width | Integer.toUnsignedLong((mackOf(at / MACK_BITS_PER_PAGE) << within) >>> -width);
            at += width;
        }
        return field;
    }

    /** The E1-B pages that some bits stand for. */
    public List<Heard> e1Pages(int pages) {
        List<Heard> found = new ArrayList<>();
        for (int rest = pages; rest != 0; rest &= rest - 1) {
            found.add(Objects.requireNonNull(e1(Integer.numberOfTrailingZeros(rest))));
        }
        return found;
    }

    /** The first page that meets a condition, E1-B before E5b. */
    @Nullable
    Heard find(Predicate<Heard> condition) {
        for (int i = 0; i < 2 * PAGES; i++) {
            Heard heard = i < PAGES ? e1(i) : at(Heard.SECONDS * (i - PAGES));
            if (heard != null && condition.test(heard)) {
                return heard;
            }
        }
        return null;
    }

    @Nullable
    Heard at(int second) {
        Heard own = bySecond[second];
        return own != null || first == null ? own : first.bySecond[second];
    }

    boolean isRival() {
        return first != null;
    }

    /** Whether its place was free. */
    boolean add(Heard heard) {
        if (bySecond[heard.second()] != null) {
            return false;
        }
        bySecond[heard.second()] = heard;
        if (heard.osnma() != 0) {
            osnmaPages |= 1 << heard.number();
        }
        return true;
    }

    Stream<Heard> ownPages() {
        return Stream.of(bySecond).filter(Objects::nonNull);
    }
}
