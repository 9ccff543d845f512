package org.galnav.pipeline.processing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.page.SymbolOrigin;
import org.jspecify.annotations.Nullable;

/** Pages as bytes, for one run only: what many pages share stays in a table here. */
final class PageCodec {
    private static final int FIXED_BYTES = 48;
    private static final int HAS_START = 1;
    private static final int HAS_BOUNDS = 2;
    private static final int HAS_SYMBOLS = 4;
    private static final int INVERTED = 8;
    private static final int RESCUED = 16;
    private static final int HAS_CLOCK = 32;
    private static final int COMBINED = 64;

    private final Map<Shape, Integer> numbers = new HashMap<>();
    private final List<Shape> shapes = new ArrayList<>();

    static int maxBytes(PlacedPage placed) {
        return FIXED_BYTES
                + (placed.page().combined() ? 2 : 1)
                        * (Long.BYTES + placed.page().bits().length() / Byte.SIZE);
    }

    void write(PlacedPage placed, ByteBuffer out) {
        Page page = placed.page();
        PageHeader header = page.header();
        PageHeader timeless = new PageHeader(header.kind(), header.type(), header.satellite(), header.signal(), null);
        out.putInt(numbers.computeIfAbsent(
                new Shape(page.channel(), page.format(), timeless, page.bits().length()), shape -> {
                    shapes.add(shape);
                    return shapes.size() - 1;
                }));
        TimeSpan start = page.start();
        SymbolOrigin symbols = page.symbols();
        PageHeader.Clock clock = header.clock();
        boolean bounds = start != null && start.to().isAfter(start.from());
        out.putLong(placed.place()).put((byte) (flag(start != null, HAS_START)
                | flag(bounds, HAS_BOUNDS)
                | flags(symbols)
                | flag(page.combined(), COMBINED)
                | flag(clock != null, HAS_CLOCK)));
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
        page.bits().inferred().ifPresent(places -> write(places, out));
    }

    private static void write(Bits bits, ByteBuffer out) {
        for (int at = 0; at < bits.length(); at += Long.SIZE) {
            int width = Math.min(Long.SIZE, bits.length() - at);
            out.putLong(bits.unsigned(at, width) << -width);
        }
    }

    PlacedPage read(ByteBuffer in) {
        Shape shape = shapes.get(in.getInt());
        long place = in.getLong();
        int flags = in.get();
        TimeSpan start = (flags & HAS_START) == 0
                ? null
                : new TimeSpan(new GstTime(place), new GstTime((flags & HAS_BOUNDS) == 0 ? place : in.getLong()));
        SymbolOrigin symbols = (flags & HAS_SYMBOLS) == 0
                ? null
                : new SymbolOrigin(in.getLong(), (flags & INVERTED) != 0, (flags & RESCUED) != 0);
        PageHeader header = shape.header();
        if ((flags & HAS_CLOCK) != 0) {
            int week = in.getInt();
            PageHeader.Clock clock =
                    new PageHeader.Clock(week < 0 ? OptionalInt.empty() : OptionalInt.of(week), in.getInt());
            header = new PageHeader(header.kind(), header.type(), header.satellite(), header.signal(), clock);
        }
        Bits bits = read(shape.bits(), in);
        if ((flags & COMBINED) != 0) {
            bits = bits.withInferred(read(shape.bits(), in));
        }
        return new PlacedPage(new Page(shape.channel(), shape.format(), bits, header, start, symbols), place);
    }

    private static Bits read(int length, ByteBuffer in) {
        long[] words = new long[(length + Long.SIZE - 1) / Long.SIZE];
        Arrays.setAll(words, index -> in.getLong());
        return Bits.ofWords(length, words);
    }

    private static int flags(@Nullable SymbolOrigin symbols) {
        return symbols == null
                ? 0
                : HAS_SYMBOLS | flag(symbols.inverted(), INVERTED) | flag(symbols.rescued(), RESCUED);
    }

    private static int flag(boolean set, int bit) {
        return set ? bit : 0;
    }

    private record Shape(Channel channel, String format, PageHeader header, int bits) {}
}
