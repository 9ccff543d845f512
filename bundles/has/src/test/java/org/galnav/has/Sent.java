package org.galnav.has;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.coding.Crc;
import org.galnav.format.cnav.CnavFormat;
import org.galnav.format.cnav.page.ErasureCode;
import org.galnav.format.cnav.page.HasPage;

/** Makes up messages, field by field, and their pages. */
final class Sent {
    static final ErasureCode CODE = new ErasureCode();
    static final GstTime HOUR = GstTime.ofGpsWeek(2269, 532_800);

    private static final CnavFormat FORMAT = new CnavFormat();
    private static final Crc CRC = new Crc(FORMAT.framing().check());

    private Bits bits = Bits.builder(0).build();

    /** The flags are those of mask, orbit, clock, clock subset, code bias and phase bias. */
    Sent(int timeOfHour, String flags, int maskId) {
        put(12, timeOfHour)
                .put(6, Integer.parseInt(flags, 2))
                .put(4, 0)
                .put(5, maskId)
                .put(5, 0);
    }

    /** A mask of G01, G03, E02, E04 and E36, with two signals each but for G03. */
    static Sent mask(int timeOfHour, String flags, int maskId) {
        return new Sent(timeOfHour, flags, maskId)
                .put(4, 2)
                .put(4, 0)
                .put(40, 0b101L << 37)
                .put(16, 0x8100)
                .put(1, 1)
                .put(4, 0b1110)
                .put(3, 0)
                .put(4, 2)
                .put(40, 0b0101L << 36 | 1 << 4)
                .put(16, 0x4800)
                .put(1, 0)
                .put(3, 0)
                .put(6, 0);
    }

    /** Two pages with a full set of clocks for that mask, all of the same number of steps. */
    static Bits clocks(int timeOfHour, int maskId, int steps) {
        return new Sent(timeOfHour, "001000", maskId)
                .put(4, 5)
                .put(2, 0, 0)
                .put(13, steps, steps, steps, steps, steps)
                .padded(2);
    }

    Sent put(int width, long... values) {
        for (long value : values) {
            bits = bits.concat(Bits.builder(width).put(0, width, value).build());
        }
        return this;
    }

    Bits bare() {
        return bits;
    }

    Bits padded(int pages) {
        return bits.concat(HasPage.padding(pages * HasPage.PAYLOAD_BITS - bits.length()));
    }

    /** Pages of a message, a second apart from one satellite. */
    static List<Page> pages(Bits message, int id, int second, int... pageIds) {
        List<Page> pages = new ArrayList<>();
        int size = message.length() / HasPage.PAYLOAD_BITS;
        for (int pageId : pageIds) {
            HasPage part = new HasPage(HasPage.Status.OPERATIONAL, id, size, pageId, CODE.encode(message, pageId));
            pages.add(page(part, second + pages.size()));
        }
        return pages;
    }

    static Page page(HasPage part, int second) {
        Bits bits = CRC.sealed(Bits.builder(492).put(0, part.toBits()).build());
        return new Page(
                Channel.of("log", new Satellite(11), Signal.E6B),
                "cnav",
                bits,
                FORMAT.inspect(bits),
                TimeSpan.at(HOUR.plusSeconds(second)),
                null);
    }

    /** The page with one bit changed, and a good CRC. */
    static Page wrong(Page page, int payloadBit) {
        int at = HasPage.DATA_BITS - HasPage.PAYLOAD_BITS + payloadBit;
        Bits bits = CRC.sealed(
                page.bits().toBuilder().put(at, 1, page.bits().get(at) ? 0 : 1).build());
        return new Page(page.channel(), page.format(), bits, page.header(), page.start(), null);
    }

    static Page untimed(Page page) {
        return new Page(page.channel(), page.format(), page.bits(), page.header(), null, null);
    }
}
