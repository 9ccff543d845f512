package org.galnav.api.page;

import java.util.Optional;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * A checked page with all its bits. An I/NAV page is both halves.
 *
 * @param channel where it arrived, with as much as is known of the satellite and signal
 * @param format the name of its message format. Where several frame their pages alike and nothing tells which it is,
 *     one of them stands in, the channel has no signal, and the page is not parsed
 * @param bits the decoded bits with their tails, without the sync pattern
 * @param header what the format reads from this page alone
 * @param start bounds on when its first sync symbol was sent: one instant where that is known, null where nothing is
 * @param symbols its place in the symbol stream, or null if a receiver decoded it
 */
public record Page(
        Channel channel,
        String format,
        Bits bits,
        PageHeader header,
        @Nullable TimeSpan start,
        @Nullable SymbolOrigin symbols) {
    /** Whether the page passed its CRC. */
    public boolean valid() {
        return header.kind() != PageHeader.Kind.FAILED;
    }

    /** Whether it took list decoding to get this page. */
    public boolean rescued() {
        return symbols != null && symbols.rescued();
    }

    /**
     * Whether it took repeats or expected values to get this page, which then counts as rescued too. {@link
     * Bits#inferred()} tells which bits came from there. Its CRC never did, and confirms them.
     */
    public boolean combined() {
        return bits.inferred().isPresent();
    }

    /** When its first sync symbol was sent, if that is known exactly. */
    public Optional<GstTime> time() {
        return start != null && start.from().nanos() == start.to().nanos()
                ? Optional.of(start.from())
                : Optional.empty();
    }
}
