package org.galnav.benchmarks;

import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.coding.vector.VectorKernel;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** From a stream of symbols to checked pages, or to none. */
@State(Scope.Thread)
@OperationsPerInvocation(Symbols.COUNT)
public class SynchroniserBenchmark {
    private final byte[] pages = Symbols.pages();
    private final byte[] noise = Symbols.noise();
    private final Counter counter = new Counter();
    private final SymbolDecoder.Synchroniser synchroniser =
            new ViterbiSymbolDecoder(List.of(new VectorKernel())).open(Symbols.FRAMING, true, counter);

    @Benchmark
    public long decoding() {
        return feed(pages);
    }

    @Benchmark
    public long searching() {
        return feed(noise);
    }

    private long feed(byte[] symbols) {
        synchroniser.feed(symbols, 0, symbols.length);
        return counter.validPages;
    }

    private static final class Counter implements SymbolDecoder.Listener {
        private long validPages;

        @Override
        public void page(Bits bits, boolean valid, SymbolOrigin origin) {
            validPages += valid ? 1 : 0;
        }

        @Override
        public void sync(SyncEvent event) {}
    }
}
