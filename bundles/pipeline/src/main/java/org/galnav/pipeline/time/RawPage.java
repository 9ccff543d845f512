package org.galnav.pipeline.time;

import java.time.Instant;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.format.Framing;
import org.galnav.api.page.SymbolOrigin;
import org.jspecify.annotations.Nullable;

/**
 * A page before any format has seen it.
 *
 * @param number its place among the pages of its channel
 * @param stretch a number that it shares with the pages that are known to follow one another without a gap
 * @param stamp its start, if the source gave it
 * @param rejected whether the symbol decoder found it invalid, whatever its CRC says
 * @param around the times that the whole source showed before and after it
 * @param arrived the host's clock, for a live stream
 */
public record RawPage(
        Bits bits,
        long number,
        long stretch,
        @Nullable GstTime stamp,
        @Nullable SymbolOrigin symbols,
        boolean rejected,
        SourceClock.Interval around,
        @Nullable Instant arrived) {
    /** Its start on a clock that counts the channel's symbols or pages, ns. */
    long countedNanos(Framing framing) {
        double seconds = symbols != null
                ? symbols.index() / (double) framing.symbolsPerSecond()
                : number * framing.pageSeconds();
        return Math.round(seconds * 1e6) * 1000;
    }
}
