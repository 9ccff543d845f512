package org.galnav.simulator;

import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.symbol.SymbolDecoder;
import org.jspecify.annotations.Nullable;

/** Compares the pages that a synchroniser reports with those that were sent. */
final class Scorer implements SymbolDecoder.Listener {
    private final Framing framing;
    private final SentStream sent;
    private final @Nullable Bits[] received;
    private final boolean[] right;
    private long undetected;

    Scorer(Framing framing, SentStream sent) {
        this.framing = framing;
        this.sent = sent;
        received = new Bits[sent.counted() + 2];
        right = new boolean[received.length];
    }

    @Override
    public void page(Bits bits, boolean valid, SymbolOrigin origin) {
        int number = sent.pageAt(origin.index());
        boolean same = valid && sameWhereChecked(bits, sent.page(number));
        if (valid && !same) {
            undetected++;
        }
        if (!right[number]) {
            received[number] = bits;
            right[number] = same;
        }
    }

    @Override
    public void sync(SyncEvent event) {}

    private boolean sameWhereChecked(Bits one, Bits other) {
        return one.equals(other)
                || framing.check().covered().stream()
                        .allMatch(range -> one.slice(range.offset(), range.length())
                                .equals(other.slice(range.offset(), range.length())));
    }

    /** The counts, once the stream has ended. Tails are decoded as zeros, so they add no errors. */
    Tally tally(long symbolErrors) {
        long pageErrors = 0;
        long lost = 0;
        long bitErrors = 0;
        long squares = 0;
        for (int number = 1; number <= sent.counted(); number++) {
            Bits bits = received[number];
            long wrong = bits == null ? Tally.countedBits(framing) / 2 : bits.distance(sent.page(number));
            pageErrors += right[number] ? 0 : 1;
            lost += bits == null ? 1 : 0;
            bitErrors += wrong;
            squares += wrong * wrong;
        }
        return new Tally(
                sent.symbols().length, symbolErrors, sent.counted(), pageErrors, lost, undetected, bitErrors, squares);
    }
}
