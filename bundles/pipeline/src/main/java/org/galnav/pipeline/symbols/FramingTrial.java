package org.galnav.pipeline.symbols;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.galnav.api.Bits;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.symbol.SymbolDecoder;
import org.jspecify.annotations.Nullable;

/** A synchroniser for one framing. Until it is chosen for the channel, what it finds is kept back. */
final class FramingTrial implements SymbolDecoder.Listener {
    private static final int MAX_KEPT = 2048;

    private final SymbolDecoder.Synchroniser synchroniser;
    private final long firstIndex;
    private final Deque<Consumer<SymbolDecoder.Listener>> kept = new ArrayDeque<>();
    private SymbolDecoder.@Nullable Listener target;
    private boolean foundValidPage;

    /** The synchroniser counts from 0, and its first symbol is number {@code firstIndex} of the channel. */
    FramingTrial(Function<SymbolDecoder.Listener, SymbolDecoder.Synchroniser> opener, long firstIndex) {
        this.firstIndex = firstIndex;
        this.synchroniser = opener.apply(this);
    }

    SymbolDecoder.Synchroniser synchroniser() {
        return synchroniser;
    }

    boolean foundValidPage() {
        return foundValidPage;
    }

    /** Hands on what was kept, and from now on everything. */
    void choose(SymbolDecoder.Listener listener) {
        target = listener;
        while (!kept.isEmpty()) {
            kept.remove().accept(listener);
        }
    }

    @Override
    public void page(Bits bits, boolean valid, SymbolOrigin origin) {
        foundValidPage |= valid;
        SymbolOrigin placed = new SymbolOrigin(firstIndex + origin.index(), origin.inverted(), origin.rescued());
        pass(listener -> listener.page(bits, valid, placed));
    }

    @Override
    public void sync(SyncEvent event) {
        pass(listener -> listener.sync(new SyncEvent(event.kind(), firstIndex + event.index(), event.shift())));
    }

    private void pass(Consumer<SymbolDecoder.Listener> finding) {
        if (target != null) {
            finding.accept(target);
            return;
        }
        if (kept.size() >= MAX_KEPT && !foundValidPage) {
            kept.remove();
        }
        kept.add(finding);
    }
}
