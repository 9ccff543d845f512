package org.galnav.coding;

import java.util.concurrent.atomic.AtomicReference;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.osgi.service.component.annotations.Component;

/** The Viterbi kernel in plain Java, for any code on any JVM. */
@Component
public final class PortableKernel implements ViterbiKernel {
    /** The path metrics of the last call, kept because they take longer to allocate than a page takes to decode. */
    private final AtomicReference<long[][]> spareMetrics = new AtomicReference<>();

    @Override
    public String name() {
        return "portable";
    }

    @Override
    public String description() {
        return "plain Java, for any rate-1/2 code";
    }

    @Override
    public boolean accepts(Framing framing, int units) {
        return true;
    }

    @Override
    public void decode(Framing framing, byte[] symbols, int offset, int units, boolean inverted, long[] bits) {
        int states = 1 << framing.code().tailBits();
        long[][] metrics = spareMetrics.getAndSet(null);
        if (metrics == null || metrics.length <= framing.unitBits() || metrics[0].length < states) {
            metrics = new long[framing.unitBits() + 1][states];
        }
        WordLanes lanes = new WordLanes(framing, metrics);
        for (int first = 0; first < units; first += lanes.lanes()) {
            int count = Math.min(lanes.lanes(), units - first);
            lanes.forward(symbols, offset + first * framing.unitSymbols(), count, inverted);
            lanes.traceBack(count, bits, first * ViterbiKernel.wordsPerUnit(framing));
        }
        spareMetrics.set(metrics);
    }
}
