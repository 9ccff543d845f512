package org.galnav.itests.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.galnav.api.Bits;
import org.galnav.api.format.Framing;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.decoder.ViterbiSymbolDecoder;

/** What a synchroniser reported. */
final class Decoded implements SymbolDecoder.Listener {
    record Found(long index, boolean inverted, Bits bits) {}

    final List<Found> valid = new ArrayList<>();
    final List<Found> invalid = new ArrayList<>();
    final List<Found> rescued = new ArrayList<>();
    final List<SyncEvent> events = new ArrayList<>();
    final List<Object> inOrder = new ArrayList<>();
    private long lastIndex = Long.MIN_VALUE;

    static Decoded of(Framing framing, byte[] symbols) {
        return of(framing, true, symbols, () -> symbols.length);
    }

    static Decoded of(Framing framing, boolean rescue, byte[] symbols, IntSupplier blockSizes) {
        Decoded decoded = new Decoded();
        SymbolDecoder.Synchroniser synchroniser = new ViterbiSymbolDecoder().open(framing, rescue, decoded);
        for (int at = 0; at < symbols.length; ) {
            int count = Math.min(blockSizes.getAsInt(), symbols.length - at);
            synchroniser.feed(symbols, at, count);
            at += count;
        }
        synchroniser.finish();
        return decoded;
    }

    @Override
    public void page(Bits bits, boolean passed, SymbolOrigin origin) {
        assertThat(origin.index()).as("pages come in order").isGreaterThan(lastIndex);
        lastIndex = origin.index();
        Found found = new Found(origin.index(), origin.inverted(), bits);
        (passed ? valid : invalid).add(found);
        if (origin.rescued()) {
            rescued.add(found);
        }
        inOrder.add(List.of(bits, passed, origin));
    }

    @Override
    public void sync(SyncEvent event) {
        events.add(event);
        inOrder.add(event);
    }

    List<Bits> validBits() {
        return valid.stream().map(Found::bits).toList();
    }
}
