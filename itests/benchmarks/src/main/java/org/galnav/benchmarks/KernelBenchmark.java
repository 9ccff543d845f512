package org.galnav.benchmarks;

import org.galnav.api.symbol.ViterbiKernel;
import org.galnav.coding.PortableKernel;
import org.galnav.coding.vector.VectorKernel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** From interleaved symbols to packed bits. */
@State(Scope.Thread)
@OperationsPerInvocation(Symbols.BITS)
public class KernelBenchmark {
    private final byte[] symbols = Symbols.pages();
    private final long[] bits = new long[Symbols.UNITS * ViterbiKernel.wordsPerUnit(Symbols.FRAMING)];
    private final ViterbiKernel portable = new PortableKernel();
    private final ViterbiKernel vector = new VectorKernel();

    @Benchmark
    public long[] portable() {
        return decodeWith(portable);
    }

    @Benchmark
    public long[] vector() {
        return decodeWith(vector);
    }

    private long[] decodeWith(ViterbiKernel kernel) {
        kernel.decode(Symbols.FRAMING, symbols, 0, Symbols.UNITS, false, bits);
        return bits;
    }
}
