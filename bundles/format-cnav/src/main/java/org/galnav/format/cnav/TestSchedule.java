package org.galnav.format.cnav;

import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.format.cnav.page.ErasureCode;
import org.galnav.format.cnav.page.HasPage;
import org.jspecify.annotations.Nullable;

/**
 * What a simulated satellite sends: every ten seconds, nine pages of a message in test mode and a dummy. The message is a
 * mask of all Galileo satellites with clock corrections of zero. It depends on the time alone, so satellites can be pooled.
 */
final class TestSchedule {
    private static final int PERIOD_SECONDS = 10;
    private static final int SIZE = 2;
    private static final int PAGE_IDS_EACH = 6;
    private static final int CLOCK_BITS = 13;

    private static final Bits FLAGS_AND_IDS = Bits.ofBinary("101000" + "0000" + "00000" + "00000");

    /** One system, Galileo, with its satellites and no signals. */
    private static final Bits MASK =
            Bits.ofBinary("0001" + "0010" + "1".repeat(Satellite.MAX_SVID) + "0000" + "0".repeat(16 + 1 + 3 + 6));

    /** Valid for 60 s, with a multiplier of 1. */
    private static final Bits CLOCKS = Bits.ofBinary("0101" + "00" + "0".repeat(CLOCK_BITS * Satellite.MAX_SVID));

    private @Nullable ErasureCode code;

    /** The bits before the CRC of the page that starts at a time. */
    Bits data(Satellite sender, GstTime start) {
        int second = (int) start.secondsOfWeek();
        int place = second % PERIOD_SECONDS;
        if (place == PERIOD_SECONDS - 1) {
            return HasPage.dummy();
        }
        int pageId = ErasureCode.MAX_SIZE + 1 + (sender.svid() - 1) * PAGE_IDS_EACH + place % PAGE_IDS_EACH;
        Bits payload = code().encode(message((second - place) % 3600), pageId);
        return new HasPage(HasPage.Status.TEST, second / PERIOD_SECONDS % 32, SIZE, pageId, payload).toBits();
    }

    private static Bits message(int timeOfHour) {
        Bits content = Bits.builder(12)
                .put(0, 12, timeOfHour)
                .build()
                .concat(FLAGS_AND_IDS)
                .concat(MASK)
                .concat(CLOCKS);
        return content.concat(HasPage.padding(SIZE * HasPage.PAYLOAD_BITS - content.length()));
    }

    /** Made on first use, since most runs transmit nothing. */
    private synchronized ErasureCode code() {
        if (code == null) {
            code = new ErasureCode();
        }
        return code;
    }
}
