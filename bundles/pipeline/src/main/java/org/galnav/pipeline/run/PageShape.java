package org.galnav.pipeline.run;

import java.nio.ByteBuffer;
import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.page.SymbolOrigin;
import org.jspecify.annotations.Nullable;

/**
 * What many pages share. The rest of such a page packs into a few bytes, for this run only.
 *
 * @param header without a clock
 * @param bits how many a page has
 */
public record PageShape(Channel channel, String format, PageHeader header, int bits) {
    /** The flags, the bounds, the symbol's index and the clock. */
    private static final int FIXED_BYTES = 1 + 4 * Long.BYTES;

    private static final int HAS_START = 1;
    private static final int HAS_BOUNDS = 2;
    private static final int HAS_SYMBOLS = 4;
    private static final int INVERTED = 8;
    private static final int RESCUED = 16;
    private static final int HAS_CLOCK = 32;
    private static final int COMBINED = 64;

    public static PageShape of(Page page) {
        return new PageShape(
                page.channel(),
                page.format(),
                withClock(page.header(), null),
                page.bits().length());
    }

    /** The most bytes that a page packs into. */
    public static int maxBytes(Page page) {
        return FIXED_BYTES + 2 * (Long.BYTES + page.bits().length() / Byte.SIZE);
    }

    @SuppressWarnings("ReferenceEquality") // this settles nearly every call
    public boolean fits(Page page) {
        PageHeader other = page.header();
        return (channel == page.channel() || channel.equals(page.channel()))
                && format.equals(page.format())
                && bits == page.bits().length()
                && (header == other || header.equals(withClock(other, null)));
    }

    /** Packs a page that fits. */
    public void write(Page page, ByteBuffer out) {
        TimeSpan start = page.start();
        SymbolOrigin symbols = page.symbols();
        PageHeader.Clock clock = page.header().clock();
        boolean bounds = start != null && start.to().nanos() != start.from().nanos();
        out.put((byte) (flag(start != null, HAS_START)
                | flag(bounds, HAS_BOUNDS)
                | flags(symbols)
                | flag(page.combined(), COMBINED)
                | flag(clock != null, HAS_CLOCK)));
        if (start != null) {
            out.putLong(start.from().nanos());
        }
        if (start != null && bounds) {
            out.putLong(start.to().nanos());
        }
        if (symbols != null) {
            out.putLong(symbols.index());
        }
        if (clock != null) {
            out.putInt(clock.week().orElse(-1)).putInt(clock.secondsOfWeek());
        }
        write(page.bits(), out);
        if (page.combined()) {
            write(page.bits().inferred().orElseThrow(), out);
        }
    }

    private static void write(Bits bits, ByteBuffer out) {
        for (int at = 0; at < bits.length(); at += Long.SIZE) {
            int width = Math.min(Long.SIZE, bits.length() - at);
            out.putLong(bits.unsigned(at, width) << -width);
        }
    }

    public Page read(ByteBuffer in) {
        int flags = in.get();
        TimeSpan start = null;
        if ((flags & HAS_START) != 0) {
            GstTime from = new GstTime(in.getLong());
            start = new TimeSpan(from, (flags & HAS_BOUNDS) == 0 ? from : new GstTime(in.getLong()));
        }
        SymbolOrigin symbols = (flags & HAS_SYMBOLS) == 0
                ? null
                : new SymbolOrigin(in.getLong(), (flags & INVERTED) != 0, (flags & RESCUED) != 0);
        PageHeader whole = (flags & HAS_CLOCK) == 0 ? header : withClock(header, readClock(in));
        Bits sent = readBits(in);
        return new Page(
                channel,
                format,
                (flags & COMBINED) == 0 ? sent : sent.withInferred(readBits(in)),
                whole,
                start,
                symbols);
    }

    private static PageHeader.Clock readClock(ByteBuffer in) {
        int week = in.getInt();
        return new PageHeader.Clock(week < 0 ? OptionalInt.empty() : OptionalInt.of(week), in.getInt());
    }

    private Bits readBits(ByteBuffer in) {
        long[] words = new long[(bits + Long.SIZE - 1) / Long.SIZE];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.getLong();
        }
        return Bits.ofWords(bits, words);
    }

    private static PageHeader withClock(PageHeader header, PageHeader.@Nullable Clock clock) {
        return header.clock() == null && clock == null
                ? header
                : new PageHeader(header.kind(), header.type(), header.satellite(), header.signal(), clock);
    }

    private static int flags(@Nullable SymbolOrigin symbols) {
        return symbols == null
                ? 0
                : HAS_SYMBOLS | flag(symbols.inverted(), INVERTED) | flag(symbols.rescued(), RESCUED);
    }

    private static int flag(boolean set, int bit) {
        return set ? bit : 0;
    }
}
