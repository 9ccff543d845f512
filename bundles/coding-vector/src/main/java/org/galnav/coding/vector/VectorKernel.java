package org.galnav.coding.vector;

import java.util.concurrent.atomic.AtomicReference;
import org.galnav.api.format.ConvolutionalCode;
import org.galnav.api.format.Framing;
import org.galnav.api.symbol.ViterbiKernel;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * The SIMD Viterbi kernel, for Galileo's generators. Where the JVM or the framework does not offer the module {@code
 * jdk.incubator.vector}, it accepts nothing, and the next kernel does the work.
 */
@Component(property = "service.ranking:Integer=100")
public final class VectorKernel implements ViterbiKernel {
    /** With fewer units, so many lanes are empty that the portable kernel is as fast. */
    private static final int FEWEST_UNITS = 6;

    private final WarmUp warmUp = new WarmUp();

    /** The path metrics of the last call, kept because they take longer to allocate than a batch takes to decode. */
    private final AtomicReference<short[][]> spareMetrics = new AtomicReference<>();

    private volatile @Nullable Boolean available;

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public String description() {
        return isAvailable()
                ? "SIMD, " + Stage.LANES + " units at once in " + Stage.LANES * Short.SIZE + "-bit vectors"
                : "not in use: the module jdk.incubator.vector is not available";
    }

    @Override
    public boolean accepts(Framing framing, int units) {
        ConvolutionalCode code = framing.code();
        return units >= FEWEST_UNITS
                && code.constraintLength() == ConvolutionalCode.GALILEO.constraintLength()
                && code.firstGenerator() == ConvolutionalCode.GALILEO.firstGenerator()
                && code.secondGenerator() == ConvolutionalCode.GALILEO.secondGenerator()
                && warmUp.admits(units * framing.unitBits())
                && isAvailable();
    }

    @Override
    public void decode(Framing framing, byte[] symbols, int offset, int units, boolean inverted, long[] bits) {
        long start = System.nanoTime();
        int stages = VectorLanes.stages(framing);
        short[][] spare = spareMetrics.getAndSet(null);
        short[][] metrics =
                spare != null && spare.length > stages ? spare : new short[stages + 1][Stage.STATES * Stage.LANES];
        VectorLanes lanes = new VectorLanes(framing, inverted, metrics);
        for (int first = 0; first < units; first += Stage.LANES) {
            int count = Math.min(Stage.LANES, units - first);
            lanes.forward(symbols, offset + first * framing.unitSymbols(), count);
            lanes.traceBack(count, bits, first * ViterbiKernel.wordsPerUnit(framing));
        }
        spareMetrics.set(metrics);
        warmUp.decoded(units * framing.unitBits(), start);
    }

    /** Found out on first use, since loading the Vector API would slow every start. */
    private boolean isAvailable() {
        Boolean known = available;
        if (known == null) {
            try {
                known = Stage.LANES > 1;
            } catch (NoClassDefFoundError absent) {
                known = false;
            }
            available = known;
        }
        return known;
    }
}
